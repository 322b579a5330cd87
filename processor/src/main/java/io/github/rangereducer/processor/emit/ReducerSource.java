package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.Design.Variant;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Puts a generated class together. */
public final class ReducerSource {
    private static final Set<String> TRIG_METHODS = Set.of("sin", "cos", "tan", "sinCos");

    private final Design design;
    private final Spec spec;
    private final Target target;
    private final Dialect dialect;

    private ReducerSource(Design design, Target target) {
        this.design = design;
        this.spec = design.spec();
        this.target = target;
        dialect = new Dialect(spec.precision());
    }

    public static String render(Design design, Target target) {
        return JavaFile.builder(target.implementation().packageName(), new ReducerSource(design, target).build())
                .indent("    ")
                .skipJavaLangImports(true)
                .build()
                .toString();
    }

    private TypeSpec build() {
        CertificateSource certificate = new CertificateSource(design);
        TypeSpec.Builder type = shell().addJavadoc("$L", certificate.javadoc());
        Members shared = new Members(dialect);
        certificate.addConstant(shared);
        Tables.addReductionTable(shared, design);
        if (spec.trig() && spec.rounding() == Rounding.CORRECT) {
            Tables.addAccuratePath(shared, spec.period());
        }

        List<Members> variants = design.variants().stream().map(this::members).toList();
        if (variants.size() == 1 && variants.get(0).methods().noneMatch(this::sharesNameWithDefault)) {
            variants.get(0).addTo(shared.addTo(type));
        } else {
            addNested(type, shared, variants);
        }
        design.sines().ifPresent(sines -> {
            int parts = design.variants()
                    .get(0)
                    .trig()
                    .orElseThrow()
                    .sine()
                    .waves()
                    .get(0)
                    .sine()
                    .size();
            type.addType(Tables.sineTable(dialect, sines, parts));
        });
        return type.build();
    }

    private TypeSpec.Builder shell() {
        TypeSpec.Builder type = TypeSpec.classBuilder(target.implementation())
                .addModifiers(Modifier.FINAL)
                .alwaysQualify(target.takenNames().toArray(String[]::new))
                .addSuperinterface(target.contract())
                .addSuperinterfaces(interfaces())
                .addField(FieldSpec.builder(
                                target.implementation(), "INSTANCE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("The only instance. It has no state, and is thread-safe.\n")
                        .initializer("new $T()", target.implementation())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        if (!target.suppressedWarnings().isEmpty()) {
            AnnotationSpec.Builder suppression = AnnotationSpec.builder(SuppressWarnings.class);
            target.suppressedWarnings().forEach(warning -> suppression.addMember("value", "$S", warning));
            type.addAnnotation(suppression.build());
        }
        return target.isPublic() ? type.addModifiers(Modifier.PUBLIC) : type;
    }

    private List<TypeName> interfaces() {
        TypeName reducer = dialect.type("{Real}Reducer");
        return spec.trig() ? List.of(reducer, dialect.type("{Real}Trig")) : List.of(reducer);
    }

    private Members members(Variant variant) {
        Members members = new Members(dialect);
        Statements statements = new Statements(members, variant.fma());
        ReduceMethods.add(members, statements, design, variant.reduction().kernel());
        RemainderMethods.add(members, statements, spec, variant.remainder());
        variant.trig().ifPresent(proof -> new TrigMethods(members, statements, design, proof).add());
        statements.addHelpers();
        members.implement("Certificate certificate()", "return CERTIFICATE;");

        ReductionKernel kernel = variant.reduction().kernel();
        List<ReduceArrays> reduceArrays = List.of(
                new ReduceArrays(members, statements, design, "reduce", kernel, kernel.y()),
                new ReduceArrays(members, statements, design, "reduceInSteps", kernel, kernel.u()));
        Optional<TrigArrays> trigArrays =
                variant.trig().map(proof -> new TrigArrays(members, statements, design, proof));
        reduceArrays.forEach(ReduceArrays::addMethods);
        RemainderMethods.addArrayForms(members);
        trigArrays.ifPresent(TrigArrays::addMethods);
        reduceArrays.forEach(ReduceArrays::addHelpers);
        reduceArrays.get(0).addSharedHelpers();
        trigArrays.ifPresent(TrigArrays::addHelpers);
        return members;
    }

    private boolean sharesNameWithDefault(MethodSpec method) {
        return target.defaultMethods().stream().anyMatch(signature -> signature.startsWith(method.name() + "("));
    }

    /**
     * Puts each variant in a class of its own, where the user's default methods can neither replace nor clash with
     * its methods. The JIT inlines a call on a constant, so the delegation costs nothing and adds no branch.
     */
    private void addNested(TypeSpec.Builder type, Members shared, List<Members> variants) {
        List<String> names = variants.size() == 1 ? List.of("Kernel") : List.of("WithFma", "WithoutFma");
        shared.constant(
                "{Real}Reducer",
                "REDUCER",
                variants.size() == 1 ? "new Kernel()" : "HardwareFma.isAvailable() ? new WithFma() : new WithoutFma()",
                "Does the work.");
        if (spec.trig()) {
            shared.constant("{Real}Trig", "TRIG", "({Real}Trig) REDUCER", "The same object.");
        }
        shared.addTo(type);
        variants.get(0)
                .methods()
                .filter(method -> method.modifiers().contains(Modifier.PUBLIC))
                .forEach(method -> type.addMethod(delegate(method)));
        for (int i = 0; i < variants.size(); i++) {
            TypeSpec.Builder nested = TypeSpec.classBuilder(names.get(i))
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addSuperinterfaces(interfaces());
            type.addType(variants.get(i).addTo(nested).build());
        }
    }

    private MethodSpec delegate(MethodSpec method) {
        String signature = method.parameters().stream()
                .map(parameter -> parameter.type().toString())
                .collect(Collectors.joining(",", method.name() + "(", ")"));
        String call = method.parameters().stream()
                .map(ParameterSpec::name)
                .collect(Collectors.joining(", ", method.name() + "(", ")"));
        String prefix = method.returnType().equals(TypeName.VOID) ? "" : "return ";
        MethodSpec.Builder delegate = MethodSpec.methodBuilder(method.name())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(method.returnType())
                .addParameters(method.parameters());
        return (target.defaultMethods().contains(signature)
                        ? delegate.addStatement("$L$T.super.$L", prefix, target.contract(), call)
                        : delegate.addStatement(
                                "$L$L.$L", prefix, TRIG_METHODS.contains(method.name()) ? "TRIG" : "REDUCER", call))
                .build();
    }
}
