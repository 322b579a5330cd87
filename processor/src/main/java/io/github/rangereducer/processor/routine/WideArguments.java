package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.LongParts;
import io.github.rangereducer.processor.proof.PartsProof;
import io.github.rangereducer.processor.proof.WideProof;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What the methods of a long or a pair share: their parts, and the sum of the parts' reductions. */
final class WideArguments {
    private final PartsProof parts;
    private final SumRoutine sum;

    WideArguments(WideProof proof, RowTable rows, ReduceRoutines reduce) {
        this(proof.parts(), new SumRoutine("quickSum", proof.sum(), rows, reduce::inSteps));
    }

    WideArguments(PartsProof parts, SumRoutine sum) {
        this.parts = parts;
        this.sum = sum;
    }

    /** The quick sum, for a caller that tests its result. */
    SumRoutine sum() {
        return sum;
    }

    /** New parameters for a pair. */
    static List<Node> pair() {
        return List.of(Node.input(Type.DOUBLE, "hi"), Node.input(Type.DOUBLE, "lo"));
    }

    /** What the method of this name returns for an argument of the format. */
    static Node valueOf(List<Offered> methods, String name, Node argument) {
        Offered method = methods.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new Kernel(method.parameters(), List.of(method.value()))
                .apply(List.of(argument))
                .of(method.value());
    }

    static Offered offer(String name, List<Node> parameters, Node value, List<String> outputs) {
        return Offers.of(name, parameters, value, outputs, ArrayPlan.ONE_BY_ONE);
    }

    /** The parts of a new parameter. */
    LongParts newLong() {
        return parts.ofLong().at(Node.input(Type.LONG, "x"));
    }

    /** The head and the tail. */
    Pair normalised(List<Node> pair) {
        return parts.ofPair().at(pair.get(0), pair.get(1));
    }

    /**
     * A method of a long, as that of a double where the long is small, and otherwise as that of a pair.
     *
     * @param ofPair takes the long's parts
     */
    Offered ofLong(String name, UnaryOperator<Node> ofDouble, Function<List<Node>, Node> ofPair, List<String> outputs) {
        LongParts x = newLong();
        Routine routine = new Routine(
                name + "OfLong",
                "A long from -2^51 to 2^51 - 1 is quickest as one double. Any other is the sum of two.",
                List.of(x.x()),
                List.of(
                        Routine.Exit.when(x.fits(), ofDouble.apply(x.whole())),
                        Routine.Exit.otherwise(ofPair.apply(x.parts()))));
        Node argument = Node.input(Type.LONG, "x");
        return offer(name, List.of(argument), routine.call(argument), outputs);
    }
}
