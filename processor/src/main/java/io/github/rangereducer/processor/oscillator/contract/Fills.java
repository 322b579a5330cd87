package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code fillSin}, {@code fillCos} and {@code fillCosSin}. They hand the period and the kernels to the runtime. */
public final class Fills {
    private static final String OF_SAMPLES = " of 2 pi (index / period + phase), for consecutive indexes";

    /** Every variant offers these very methods. */
    public static final List<Offered> METHODS = Stream.of(
                    forms("fillSin", "the sine"),
                    forms("fillCos", "the cosine"),
                    forms("fillCosSin", "the cosine and then the sine"))
            .flatMap(List::stream)
            .toList();

    private Fills() {}

    /** For each format, with a phase and then without. */
    private static List<Offered> forms(String name, String result) {
        SupportCall fill = new SupportCall(
                SupportCall.Receiver.PERIOD_AND_KERNELS, "Oscillation", name, Type.VOID, OscillatorKernels.NAME);
        List<Offered> forms = new ArrayList<>();
        for (Type format : List.of(Type.DOUBLE, Type.FLOAT)) {
            List<Node> first = List.of(parameter(Type.LONG, "first", "the index of the first sample"));
            List<Node> phase = List.of(parameter(Type.DOUBLE, "phase", "in turns"));
            List<Node> rest = List.of(
                    parameter(format.array(), "out", "receives the results"),
                    parameter(Type.INT, "offset", "where the first value goes"),
                    parameter(Type.INT, "count", "the number of samples"));
            for (boolean hasPhase : new boolean[] {true, false}) {
                List<Node> arguments =
                        Graph.concat(first, hasPhase ? phase : List.of(Node.literal(Type.DOUBLE, 0)), rest);
                forms.add(new Offered(
                        name,
                        result + OF_SAMPLES,
                        hasPhase ? arguments : Graph.concat(first, rest),
                        Node.call(fill, arguments),
                        List.of(),
                        ArrayPlan.ONE_BY_ONE));
            }
        }
        return forms;
    }

    private static Node parameter(Type type, String name, String doc) {
        return Node.input(type, name).named(name, doc);
    }
}
