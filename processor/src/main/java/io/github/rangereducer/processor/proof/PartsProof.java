package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.LongParts;
import io.github.rangereducer.processor.kernel.TwoParts;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.List;
import java.util.Map;

/** That the parts which a wide argument is taken in add up to it exactly. */
public record PartsProof(LongParts ofLong, TwoParts ofPair, List<Theorem> theorems) {
    static PartsProof of(Arithmetic math) throws Unproved {
        LongParts ofLong = LongParts.of(math);
        Node x = ofLong.x();
        Node part0 = ofLong.parts().get(0);
        Node upper = part0.operand(0);
        List<Goal> goals = List.of(
                new Goal.Matches("fields", upper, converted(x.shift(Op.SHIFT_RIGHT, Integer.SIZE))),
                new Goal.Matches("fields", ofLong.parts().get(1), converted(x.with(Op.BIT_AND, 0x1p32 - 1))),
                Goal.Bound.zero(
                        "the upper part's error",
                        Formula.of(part0).minus(Formula.of(upper).times(Dyadic.powerOfTwo(Integer.SIZE)))));
        Case anyLong = Case.of(Map.of(upper, new Range(0, 0x1p31, 0)));
        Node high = x.with(Op.ADD, 0x1p51).shift(Op.SHIFT_RIGHT, 52);
        List<Goal> ofWhole = List.of(
                new Goal.Matches("fields", ofLong.fits(), high.is(Op.EQUAL, Node.literal(Type.LONG, 0))),
                new Goal.Matches("fields", ofLong.whole(), converted(x)));

        TwoParts ofPair = TwoParts.of(math);
        Pair given = ofPair.given();
        List<Goal> ofSum = List.of(
                new Goal.Matches("rounding", ofPair.head(), given.hi().plus(given.lo())),
                new Goal.Matches(
                        "TwoSum", ofPair.tail(), Node.of(Op.TWO_SUM_ERROR, given.hi(), given.lo(), ofPair.head())));
        return new PartsProof(
                ofLong,
                ofPair,
                List.of(
                        Prover.prove(Obligation.of("parts of a long", List.of(anyLong), goals)),
                        Prover.prove(Obligation.of("long as a double", List.of(), ofWhole)),
                        Prover.prove(Obligation.of("head and tail", List.of(), ofSum))));
    }

    private static Node converted(Node small) {
        return Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, small);
    }
}
