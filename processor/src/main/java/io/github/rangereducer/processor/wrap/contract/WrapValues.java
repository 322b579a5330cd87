package io.github.rangereducer.processor.wrap.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.Supplied;
import io.github.rangereducer.processor.table.Ends;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The wraps that need no kernel: those of special inputs, those that follow from others, and the accurate path. */
public final class WrapValues extends Contract {
    /** Below so many periods, an estimate of the quotient is off by less than a half. */
    private static final double QUOTIENT_LIMIT = 0x1p48;

    static final double NEARLY_ONE = 1 - 0x1p-50;

    public WrapValues(Context context) {
        super(context);
    }

    /** By the runtime, with as many bits as it takes. With no wrap, this is the quotient. */
    public Result accurate(Optional<Wrap> wrap, Argument x) {
        String method = wrap.map(Wrap::method).orElse("quotient");
        Type type = wrap.isPresent() ? plumbing.format() : Type.LONG;
        boolean narrows = !x.isValue() && !plumbing.format().equals(Type.DOUBLE);
        require(
                x.isValue()
                        || Set.of(Form.LONG, Form.PAIR, Form.LONG_AND_DOUBLE).contains(x.form()),
                "no such form");
        Node value = SupportCall.ofPeriod("ExactWraps", method + (narrows ? "ToFloat" : ""), type, x.plainly());
        return result(x, meaning(method), Wrap.ensuring(Accuracy.nearest(this), 0), value);
    }

    /** Zero, and what is not finite. */
    public Attempt special(Wrap wrap, Argument x) {
        Meaning meaning = meaning(wrap.method());
        Node zero = wrap.isCentered() ? x.as(Form.VALUE).get(0) : plumbing.literal(0);
        return exactly(x, meaning, zero, Plumbing.isZero(Node.of(Op.SIZE_BITS, x.bits())))
                .or(exactly(x, meaning, plumbing.literal(Double.NaN), plumbing.isInfiniteOrNaN(x.bits())));
    }

    /** A value within half a period of zero that needs no arithmetic: it is its own result, or rounds to the end. */
    public Attempt small(Wrap wrap, Argument x) {
        requireFixedPeriod();
        Meaning meaning = meaning(wrap.method());
        Ends ends = Ends.of(spec);
        Node bits = x.bits();
        Node half = plumbing.limit("HALF_PERIOD", ends.half().toDouble(), "Half the period, rounded down.");
        if (wrap.isCentered()) {
            return exactly(x, meaning, x.value(), plumbing.isBelow(bits, half));
        }
        // The true value is then at least the last value inside the interval.
        Dyadic last = wrap == Wrap.MOD
                ? ends.belowPeriod()
                : Ends.ofFractions(spec.precision()).belowPeriod();
        Node hair = plumbing.limit(
                "HAIR",
                Directed.power(spec.periodValue().log2Ufp() - spec.precision().p() - 2),
                "A negative x below this in size wraps to the last value of the interval.");
        Attempt atEnd = exactly(
                x,
                meaning,
                plumbing.literal(last.toDouble()),
                plumbing.isBelow(bits, hair),
                Plumbing.isNegative(x.value()));
        Node isPositive = Node.literal(bits.type(), 0).is(Op.AT_MOST, bits);
        return wrap == Wrap.MOD
                ? exactly(x, meaning, x.value(), isPositive, plumbing.isBelow(bits, half))
                        .or(atEnd)
                : atEnd;
    }

    /** {@code centeredMod} is the remainder, unless that is at the upper end. */
    public Attempt centeredFrom(Result remainder) {
        remainder.meaning().requireSameAs(meaning(Wrap.REMAINDER.method()));
        require(plumbing.format().equals(Type.DOUBLE), "a float may round to the upper end");
        Node y = remainder.value().named("y");
        // The leading part of half the period may be a little above the true half.
        Node half = new Supplied(context).step(1).parts().hi();
        Node greatest = half.isFixed()
                ? Node.constant(
                        Type.DOUBLE, "NEARLY_HALF", half.value() * NEARLY_ONE, "A remainder below this is no tie.")
                : half.with(Op.MULTIPLY, NEARLY_ONE).named("greatest");
        Node isInside = y.is(Op.LESS, greatest);
        byLemma("ends", List.of(y, half), isInside);
        return attempt(
                remainder.subject(),
                meaning(Wrap.CENTERED_MOD.method()),
                remainder.accuracy(),
                List.of(),
                List.of(isInside),
                y);
    }

    /** x / period less its fraction is an integer, so an estimate of it will do. */
    public Attempt quotientFrom(Result fraction) {
        fraction.meaning().requireSameAs(meaning(Wrap.FRACTION.method()));
        Argument x = fraction.subject();
        List<Node> parts = x.plainly();
        Node head = parts.size() == 1
                ? x.as(x.isValue() ? Form.VALUE : Form.LONG).get(0).to(Type.DOUBLE)
                : x.as(Form.PAIR).get(0).plus(parts.get(1));
        Node turns = head.times(new Supplied(context).frequency(0).parts().hi()).named("turns");
        Node rest = fraction.value().named("fraction");
        Node rounder = Arithmetic.rounder(Precision.DOUBLE);
        Node shifted = turns.minus(rest).plus(rounder).named("shifted", "its low bits are the nearest integer");
        byLemma("estimates", Graph.concat(parts, List.of(rest)), shifted);
        Node limit = plumbing.limit(
                "QUOTIENT_LIMIT", QUOTIENT_LIMIT, "Below this, an estimate of the quotient rounds to it.");
        Node whole = Plumbing.toBits(shifted).minus(Plumbing.toBits(rounder));
        return exactly(x, meaning("quotient"), whole, plumbing.isBelow(Plumbing.toBits(turns), limit));
    }
}
