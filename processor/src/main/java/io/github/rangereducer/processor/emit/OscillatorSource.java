package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Members.Section;
import io.github.rangereducer.processor.proof.OscillatorProof;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Oscillator}. They hand the period and the proved kernels to the runtime's plumbing. */
final class OscillatorSource {
    private static final List<String> METHODS = List.of("fillSin", "fillCos", "fillCosSin");
    private static final String PHASE = "phase";

    private final List<OscillatorProof> proofs;
    private final List<Unit> units;
    private final Members members;
    private final EmbeddedSupport support;
    private final Names names;
    private @Nullable String holder;

    /** There is a unit for each of the design's variants, and the members are the top-level class's. */
    OscillatorSource(List<OscillatorProof> proofs, List<Unit> units, Members members, EmbeddedSupport support) {
        this.proofs = proofs;
        this.units = units;
        this.members = members;
        this.support = support;
        names = units.get(0).names();
    }

    /** Each with a phase, and then without. */
    static List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        for (String method : METHODS) {
            for (String array : List.of("double[]", "float[]")) {
                signatures.add(new Signature(
                        "void", method, withPhase(array), List.of("first", PHASE, "out", "offset", "count")));
                signatures.add(new Signature(
                        "void",
                        method,
                        List.of("long", array, "int", "int"),
                        List.of("first", "out", "offset", "count")));
            }
        }
        return signatures;
    }

    private static List<String> withPhase(String array) {
        return List.of("long", "double", array, "int", "int");
    }

    String body(Signature signature) {
        String array = signature.types().get(signature.names().indexOf("out"));
        support.noteCall("Oscillation", signature.name(), withPhase(array));
        String phase = signature.names().contains(PHASE) ? PHASE : "0";
        return holder() + ".SAMPLES." + signature.name() + "(first, " + phase + ", out, offset, count);";
    }

    private String holder() {
        if (holder == null) {
            holder = names.nested("Tone");
            String type = names.support("Oscillation");
            String field = "static final " + type + " SAMPLES = " + type + ".of("
                    + units.get(0).data().exactPeriod() + ", " + kernels() + ".INSTANCE);";
            members.add(
                    Section.DATA,
                    Members.method(
                            "This period's oscillator, which the first fill loads.",
                            "private static final class " + holder,
                            field));
        }
        return holder;
    }

    /** The class is not private, so that code in this package can run the kernels with other periods. */
    private String kernels() {
        String name = names.nested("Kernels");
        List<String> instances = new ArrayList<>();
        StringBuilder classes = new StringBuilder();
        for (int i = 0; i < units.size(); i++) {
            
            String own = names.nested(units.get(i).variant().fma() ? "FusedKernels" : "PlainKernels");
            instances.add("new " + own + "()");
            classes.append('\n')
                    .append(new OscillatorKernelSource(units.get(i), support)
                            .source(own, proofs.get(i)));
        }
        String instance = instances.size() == 1
                ? " " + instances.get(0)
                : "\n        " + names.support("HardwareFma") + ".isAvailable() ? " + String.join(" : ", instances);
        members.add(
                Section.ARRAY_HELPERS,
                Members.method(
                        "The oscillator's arithmetic, which is the same for every period.",
                        "static final class " + name,
                        "static final " + names.support("OscillatorKernels") + " INSTANCE =" + instance
                                + ";\n\nprivate " + name + "() {}\n" + classes));
        return name;
    }
}
