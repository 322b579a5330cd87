package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Subclass;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.lower.Lowering;
import io.github.rangereducer.processor.lower.Overload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Puts a generated class together, in reading order: the certificate, constants, scalar methods, arrays and data. */
public final class ClassSource {
    private static final List<String> OBJECT_METHODS =
            List.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private final Program program;
    private final Selection selection;
    private final Setting setting;
    private final Names names;
    private final Holders holders;
    private final Set<String> reserved;
    private final Unit top;
    /** One for each variant. With one variant and a fixed period, that is the top-level class's. */
    private final List<Unit> units = new ArrayList<>();

    private final List<Lowering> lowerings = new ArrayList<>();
    private final Set<Offered> printed = Collections.newSetFromMap(new IdentityHashMap<>());
    /** With two variants, the abstract methods that each implements. */
    private final List<MethodSpec> dispatched = new ArrayList<>();

    private final List<TypeSpec> kernelClasses = new ArrayList<>();

    private ClassSource(Program program, Selection selection, Setting setting) {
        this.program = program;
        this.selection = selection;
        this.setting = setting;
        names = new Names(setting);
        holders = new Holders(program.spec().period(), names, this::kernels);
        reserved = new HashSet<>(setting.methodNames());
        reserved.addAll(OBJECT_METHODS);
        reserved.addAll(List.of("INSTANCE", "CERTIFICATE", "VARIANT", "readResolve"));
        List<Program.Variant> variants = program.variants();
        variants.get(0).offered().forEach(offered -> reserved.add(offered.name()));
        top = unit(variants.get(0), 0);
        for (Program.Variant variant : variants) {
            units.add(variants.size() == 1 && !program.isRunTime() ? top : unit(variant, 1));
            // A machine that needs the fallback would not take the vector loops.
            lowerings.add(new Lowering(program.spec(), variant, setting.vectorApi() && lowerings.isEmpty()));
        }
    }

    public static String render(Program program, Selection selection, Setting setting) {
        ClassSource source = new ClassSource(program, selection, setting);
        return SourceFile.of(source.type(), setting, source.names);
    }

    private Unit unit(Program.Variant variant, int depth) {
        return new Unit(program, variant, names, holders, reserved, depth);
    }

    private boolean hasInstance() {
        return setting.contract().isPresent() && !program.isRunTime();
    }

    private TypeSpec.Builder type() {
        boolean isOrdinary = hasInstance() && setting.standalone().isEmpty();

        if (hasInstance()) {
            CodeBlock made = isOrdinary
                    ? VersionCheck.checkedInstance(top, names, setting.implementation())
                    : CodeBlock.of("new $T()", names.self());
            String doc = "The only instance. It has no state, and is thread-safe.";
            top.addConstant(names.self(), "INSTANCE", doc, made, Modifier.PUBLIC);
        }
        program.constants().forEach(top::constant);
        addMethods(List.of(Overload.SCALAR, Overload.INTO_ARRAY));
        addMethods(List.of(Overload.WHOLE_ARRAYS, Overload.RANGE));
        addCertificate();
        if (isOrdinary) {
            ValueMembers.addTo(top, program.spec().period(), setting, names);
        }
        List<TypeSpec> variants = program.isRunTime() ? periodClasses() : variantClasses();

        TypeSpec.Builder type = declaration(isOrdinary)
                .addJavadoc(Prose.javadoc(CertificateProse.javadoc(program, printed, hasTable())))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        top.addTo(type).addTypes(variants).addTypes(kernelClasses).addTypes(holders.classes());
        names.plainRecords().forEach((record, name) -> type.addType(PlainRecord.of(record, name, names)));
        return type;
    }

    /** Whether a method that is written so far reads the reduction's table. */
    private boolean hasTable() {
        return program.variants().get(0).offered().stream()
                .anyMatch(offered -> offered.arrays() instanceof ArrayPlan.ByRows plan
                        && holders.has(plan.rows().table()));
    }

    private TypeSpec.Builder declaration(boolean isOrdinary) {
        TypeSpec.Builder type = TypeSpec.classBuilder(names.self()).addModifiers(Modifier.FINAL);
        if (setting.isPublic()) {
            type.addModifiers(Modifier.PUBLIC);
        }
        if (hasInstance()) {
            type.addSuperinterface(names.contract());
        }
        selection.interfaces().forEach(name -> type.addSuperinterface(Names.runtime(name)));
        if (isOrdinary) {
            type.addSuperinterface(ClassName.get("java.io", "Serializable"));
        }
        List<String> warnings = new ArrayList<>(setting.suppressedWarnings());
        if (setting.release() < Standalone.STRICT_RELEASE) {
            // Before Java 17 a JVM may otherwise use a wider exponent, which the proofs do not allow for.
            type.addModifiers(Modifier.STRICTFP);
            warnings.add("strictfp"); // From JDK 17, -Xlint:all calls the modifier needless at any release.
        }
        if (!warnings.isEmpty()) {
            AnnotationSpec.Builder suppression = AnnotationSpec.builder(SuppressWarnings.class);
            warnings.forEach(warning -> suppression.addMember("value", "$S", warning));
            type.addAnnotation(suppression.build());
        }
        return type;
    }

    private void addMethods(List<Overload> forms) {
        List<Offered> all = program.variants().get(0).offered();
        for (int i = 0; i < all.size(); i++) {
            Offered offered = all.get(i);
            for (Overload form : forms) {
                if (form.suits(offered) && selection.signatures().contains(Selection.signature(offered, form))) {
                    printed.add(offered);
                    addMethod(i, form);
                }
            }
        }
    }

    private void addMethod(int index, Overload form) {
        Offered offered = program.variants().get(0).offered().get(index);
        String signature = Selection.signature(offered, form);
        boolean isShared = program.variants().stream()
                .allMatch(variant -> variant.offered().get(index).value().equals(offered.value()));
        if (program.isRunTime()) {
            for (int i = 0; i < units.size(); i++) {
                units.get(i).addPublic(overriding(lowered(i, index, form), Modifier.PUBLIC));
            }
            return;
        }
        MethodSpec.Builder method;
        if (setting.defaultMethods().contains(signature)) {
            // The user's default method wins over ours, but the class has to say so.
            method = delegating(offered, form, Code.of(names.contract(), ".super"));
        } else if (selection.forwarded().contains(signature)) {
            method = top.method(offered.name(), lowerings.get(0).forwarding(offered, form));
        } else if (isShared) {
            method = top.method(offered.name(), lowerings.get(0).method(offered, form));
        } else {
            // The JIT inlines a call of whichever variant is in use, and adds no branch.
            method = delegating(offered, form, Code.of("VARIANT"));
            dispatched.add(
                    declaration(offered, form).addModifiers(Modifier.ABSTRACT).build());
            for (int i = 0; i < units.size(); i++) {
                units.get(i).addPublic(overriding(lowered(i, index, form)));
            }
        }
        top.addPublic(
                hasInstance() && !selection.undeclared().contains(signature)
                        ? overriding(method, Modifier.PUBLIC)
                        : method.addJavadoc(Prose.javadoc(MethodDocs.of(offered, form)))
                                .addModifiers(Modifier.PUBLIC)
                                .addModifiers(hasInstance() ? List.of() : List.of(Modifier.STATIC))
                                .build());
    }

    private MethodSpec.Builder lowered(int variant, int index, Overload form) {
        Offered offered = program.variants().get(variant).offered().get(index);
        return units.get(variant).method(offered.name(), lowerings.get(variant).method(offered, form));
    }

    private static MethodSpec overriding(MethodSpec.Builder method, Modifier... access) {
        return method.addAnnotation(Override.class).addModifiers(access).build();
    }

    private MethodSpec.Builder declaration(Offered offered, Overload form) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(offered.name()).returns(names.type(form.type(offered)));
        form.parameters(offered)
                .forEach(parameter -> method.addParameter(names.type(parameter.type()), parameter.name()));
        return method;
    }

    private MethodSpec.Builder delegating(Offered offered, Overload form, Code receiver) {
        List<Code> arguments = form.parameters(offered).stream()
                .map(parameter -> Code.of(parameter.name()))
                .toList();
        Code call = Code.call(
                Code.of(form.type(offered).equals(Type.VOID) ? "" : "return ", receiver, "." + offered.name()),
                arguments);
        return declaration(offered, form).addStatement(call.unbroken().block());
    }

    private void addCertificate() {
        if (!selection.signatures().contains("certificate()")) {
            return;
        }
        ClassName type = Names.runtime("Certificate");
        MethodSpec.Builder accessor = MethodSpec.methodBuilder("certificate").returns(type);
        if (setting.defaultMethods().contains("certificate()")) {
            top.addPublic(overriding(
                    accessor.addStatement("return $T.super.certificate()", names.contract()), Modifier.PUBLIC));
            return;
        }
        CodeBlock.Builder calls = CodeBlock.builder().add("$T.builder()", type);
        program.certificate().figures().forEach((name, figure) -> {
            Code literal = Literals.of(figure instanceof Integer ? Type.INT : Type.DOUBLE, figure.doubleValue());
            calls.add("\n        .$L($L)", name, literal.block());
        });
        calls.add("\n        .build()");
        top.addConstant(type, "CERTIFICATE", "What was proved, in figures.", calls.build(), Modifier.PRIVATE);
        top.addPublic(overriding(accessor.addStatement("return CERTIFICATE"), Modifier.PUBLIC));
    }

    private ClassName classOf(Program.Variant variant) {
        return names.nested(variant.fma() ? "WithFma" : "WithoutFma");
    }

    /** A new instance of whichever class suits the machine. */
    private CodeBlock choice(List<ClassName> classes) {
        return classes.size() == 1
                ? CodeBlock.of("new $T()", classes.get(0))
                : CodeBlock.of(
                        "$T.isAvailable()\n        ? new $T()\n        : new $T()",
                        names.support("HardwareFma", "isAvailable()"),
                        classes.get(0),
                        classes.get(1));
    }

    private List<TypeSpec> variantClasses() {
        if (dispatched.isEmpty()) {
            return List.of();
        }
        ClassName parent = names.nested("Variant");
        CodeBlock chosen = choice(program.variants().stream().map(this::classOf).toList());
        top.addConstant(parent, "VARIANT", "Does the work.", chosen, Modifier.PRIVATE);
        List<TypeSpec> classes = new ArrayList<>();
        classes.add(TypeSpec.classBuilder(parent)
                .addModifiers(Modifier.PRIVATE, Modifier.ABSTRACT, Modifier.STATIC)
                .addMethods(dispatched)
                .build());
        units.forEach(unit -> classes.add(
                unit.addTo(Holders.holder(classOf(unit.variant()), "").superclass(parent))
                        .build()));
        return classes;
    }

    /** The library makes an instance of one of these for each period. */
    private List<TypeSpec> periodClasses() {
        MethodSpec constructor = MethodSpec.constructorBuilder()
                .addParameter(names.support("ExactPeriod"), "period")
                .addStatement("super(period)")
                .build();
        return units.stream()
                .map(unit -> unit.addTo(TypeSpec.classBuilder(classOf(unit.variant()))
                                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                                .superclass(names.contract())
                                .addMethod(constructor))
                        .build())
                .toList();
    }

    /** Prints each variant's {@link Subclass} of this name, inside a class that chooses between them. */
    private ClassName kernels(String name) {
        List<ClassName> classes = new ArrayList<>();
        TypeSpec.Builder holder =
                TypeSpec.classBuilder(names.nested(name)).addModifiers(Modifier.STATIC, Modifier.FINAL);
        for (Program.Variant variant : program.variants()) {
            Subclass subclass = variant.subclasses().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            ClassName parent = names.support(subclass.parent(), "<init>()");
            Unit unit = unit(variant, 2);
            for (Procedure method : subclass.methods()) {
                names.support(subclass.parent(), Names.signature(method.name(), method.parameters()));
                Procedure lowered = lowerings.get(classes.size()).callback(method);
                unit.addPublic(overriding(unit.method(method.name(), lowered), Modifier.PROTECTED));
            }
            ClassName own = names.nested((variant.fma() ? "Fused" : "Plain") + name);
            holder.addType(
                    unit.addTo(Holders.holder(own, "").superclass(parent)).build());
            classes.add(own);
            if (classes.size() == program.variants().size()) {
                holder.addJavadoc(Prose.javadoc(subclass.doc()))
                        .addField(Holders.constant(parent, "INSTANCE", "", choice(classes)));
            }
        }
        kernelClasses.add(holder.build());
        return names.nested(name);
    }
}
