package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.LongParts;
import io.github.rangereducer.processor.kernel.TwoParts;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;

/** That the parts which a wide argument is taken in add up to it exactly. */
public record PartsProof(LongParts ofLong, TwoParts ofPair, List<Theorem> theorems) {
    static PartsProof of(Arithmetic math) throws Unproved {
        Precision format = Precision.DOUBLE;
        LongParts ofLong = LongParts.of(math);
        Node x = ofLong.x();
        List<Goal> goals = new ArrayList<>();
        // A field of at most p bits converts exactly, even the one with the sign. Fields that tile the long sum to it.
        long covered = 0;
        for (Node part : ofLong.parts()) {
            Node field = part.op() == Op.CONVERT ? part.operand(0) : part;
            Unproved.unless(field.op() == Op.BIT_AND, "a part of a long is not a field of its bits");
            long mask = (long) field.operand(1).value();
            int width = Long.SIZE - Long.numberOfLeadingZeros(mask) - Long.numberOfTrailingZeros(mask);
            Unproved.unless(width <= format.p() && (covered & mask) == 0, "a part of a long may round, or overlap");
            covered |= mask;
            goals.add(new Goal.Matches(
                    "fields", part, x.with(Op.BIT_AND, (double) mask).to(format)));
        }
        Unproved.unless(covered == -1, "the parts of a long leave out some bits");
        Node biased = x.with(Op.ADD, 0x1p53);
        Node high = biased.shift(Op.SHIFT_RIGHT, 54);
        List<Goal> ofWhole = List.of(
                new Goal.Matches("fields", ofLong.fits(), high.is(Op.EQUAL, Node.literal(Type.LONG, 0))),
                new Goal.Matches("fields", ofLong.whole(), x.to(Type.DOUBLE)));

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
                        Prover.prove(Obligation.of("parts of a long", List.of(), goals)),
                        Prover.prove(Obligation.of("long as a double", List.of(), ofWhole)),
                        Prover.prove(Obligation.of("head and tail", List.of(), ofSum))));
    }
}
