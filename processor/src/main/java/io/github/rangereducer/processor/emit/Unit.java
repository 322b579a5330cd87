package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Target;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * The members of one class that holds proved methods. Each is written when something first needs it, so none is unused.
 * They come in reading order: constants, public methods, their helpers, and the nested classes of array loops.
 */
final class Unit {
    private final Program program;
    private final Program.Variant variant;
    private final Names names;
    private final Holders holders;
    private final int depth;
    private final Set<String> used;
    private final Map<Object, String> known = new HashMap<>();

    private final List<FieldSpec> fields = new ArrayList<>();
    private final List<FieldSpec> gates = new ArrayList<>();
    private final List<MethodSpec> publicMethods = new ArrayList<>();
    private final List<MethodSpec> lastMethods = new ArrayList<>();
    private final Map<Home, Map<Integer, MethodSpec>> helpers = new EnumMap<>(Home.class);
    private final VectorSpecies species = new VectorSpecies(this);

    /**
     * No member gets one of the reserved names.
     *
     * @param depth how many classes are around its own
     */
    Unit(Program program, Program.Variant variant, Names names, Holders holders, Set<String> reserved, int depth) {
        this.program = program;
        this.variant = variant;
        this.names = names;
        this.holders = holders;
        this.depth = depth;
        used = new HashSet<>(reserved);
    }

    Program.Variant variant() {
        return variant;
    }

    Names names() {
        return names;
    }

    Holders holders() {
        return holders;
    }

    VectorSpecies species() {
        return species;
    }

    String fresh(String hint) {
        return Names.fresh(hint, used);
    }

    void addConstant(TypeName type, String name, String doc, CodeBlock value, Modifier... access) {
        fields.add(Holders.constant(type, name, doc, value, access));
    }

    void addPublic(MethodSpec method) {
        publicMethods.add(method);
    }

    void addLast(MethodSpec method) {
        lastMethods.add(method);
    }

    /** A named constant's field. Two of one name and value are the same. */
    String constant(Node node, Modifier... access) {
        double value = variant.proofs().valueOf(node);
        return known.computeIfAbsent(List.of(node.name(), node.type(), value), key -> {
            String name = fresh(node.name());
            String doc = node.comment() + (node.type().isFloating() ? Literals.inDecimal(value) : "");
            addConstant(
                    names.type(node.type()),
                    name,
                    doc,
                    Literals.of(node.type(), value).block(),
                    access);
            return name;
        });
    }

    /** The loops of a run-time period are its instance's methods, and so have no class of their own. */
    private Home place(Home home) {
        return home == Home.LOOPS && program.isRunTime() ? Home.CLASS : home;
    }

    /** A body for one of its methods. */
    Body body(Home home) {
        return new Body(this, home, depth + (place(home) == Home.CLASS ? 2 : 3));
    }

    /** A method's declaration and its statements. */
    MethodSpec.Builder method(String name, Procedure procedure) {
        Body body = body(procedure.home());
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(names.type(procedure.type()));
        for (Node parameter : procedure.parameters()) {
            method.addParameter(names.type(parameter.type()), body.variable(parameter));
        }
        body.print(procedure.body());
        return method.addCode(body.code());
    }

    /** What a method in some class calls a routine, a procedure or a method of the support code. */
    Code callee(Target target, List<Node> arguments, Home caller) {
        if (target instanceof SupportCall call) {
            return support(call, Names.signature(call.method(), arguments), caller);
        }
        Procedure procedure = target instanceof Routine routine ? routine.asProcedure() : (Procedure) target;
        Home home = place(procedure.home());
        String name = helper(target, procedure.name(), procedure.doc(), home, given -> method(given, procedure));
        return home == Home.CLASS || home == caller ? Code.of(name) : Code.of(classOf(home), "." + name);
    }

    /** The name of the helper for a key. On first use it is written, ahead of the helpers that it needs. */
    String helper(Object key, String hint, String doc, Home home, Function<String, MethodSpec.Builder> writer) {
        String name = known.get(key);
        if (name == null) {
            name = fresh(hint);
            known.put(key, name);
            int number = known.size();
            MethodSpec.Builder method = writer.apply(name).addJavadoc(Prose.javadoc(doc));
            if (home == Home.CLASS) {
                method.addModifiers(Modifier.PRIVATE);
            }
            if (home != Home.CLASS || !program.isRunTime()) {
                method.addModifiers(Modifier.STATIC);
            }
            helpers.computeIfAbsent(home, absent -> new TreeMap<>()).put(number, method.build());
        }
        return name;
    }

    private Code support(SupportCall call, String signature, Home caller) {
        String member = "." + call.method();
        return switch (call.receiver()) {
            case INHERITED -> Code.of(call.method());
            case CONSTANT -> Code.of(names.support(call.owner(), call.method()), member);
            case CLASS -> Code.of(names.support(call.owner(), signature), member);
            case OWN -> Code.of(instance(call, names.support(call.owner(), signature), caller), member);
            case PERIOD, PERIOD_AND_KERNELS ->
                program.isRunTime()
                        ? Code.of(Character.toLowerCase(call.owner().charAt(0))
                                + call.owner().substring(1) + "()" + member)
                        : Code.of(holders.instance(call, signature), member);
        };
    }

    private String instance(SupportCall call, ClassName type, Home caller) {
        return known.computeIfAbsent(call, key -> {
            String name = fresh(Names.inCapitals(call.instance()));
            names.support(call.owner(), "<init>()");
            (place(caller) == Home.CLASS ? fields : gates)
                    .add(Holders.constant(type, name, "", CodeBlock.of("new $T()", type), Modifier.PRIVATE));
            return name;
        });
    }

    private ClassName classOf(Home home) {
        // Two nested classes of one name would earn a warning from Error Prone.
        if (home == Home.LOOPS) {
            return names.nested((depth == 0 ? "" : variant.fma() ? "Fused" : "Dekker") + "Loops");
        }
        return names.nested(depth < 2 ? "Vectors" : "KernelVectors");
    }

    /** Adds all that was written to its class. */
    TypeSpec.Builder addTo(TypeSpec.Builder type) {
        type.addFields(fields).addMethods(publicMethods);
        helpers.forEach((home, methods) -> {
            if (home == Home.CLASS) {
                type.addMethods(methods.values());
            } else if (home == Home.LOOPS) {
                type.addType(Holders.holder(classOf(home), "The array methods, which work on one chunk at a time.")
                        .addFields(gates)
                        .addMethods(methods.values())
                        .build());
            } else {
                String doc =
                        "The same steps on the Vector API. This class is loaded only where that is there, and quicker.";
                type.addType(species.addTo(Holders.holder(classOf(home), doc), classOf(home))
                        .addMethods(methods.values())
                        .build());
            }
        });
        return type.addMethods(lastMethods);
    }
}
