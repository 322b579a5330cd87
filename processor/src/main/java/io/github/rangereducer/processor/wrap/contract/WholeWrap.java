package io.github.rangereducer.processor.wrap.contract;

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
import java.util.List;
import java.util.Optional;

/** The wraps and the quotient of a long by a period that is a whole number, in integer arithmetic. */
public final class WholeWrap extends Contract {
    public WholeWrap(Context context) {
        super(context);
    }

    /** Whether the period is fixed, and every whole number up to it is a value of the format. */
    public boolean isTotal() {
        Dyadic period = spec.periodValue();
        return !context.isRunTime()
                && spec.hasExactPeriod()
                && period.compareTo(Dyadic.of(period.floor())) == 0
                && period.compareTo(Dyadic.powerOfTwo(spec.precision().p())) <= 0;
    }

    /** With no wrap, this is the quotient. */
    public Result of(Optional<Wrap> wrap, Argument x) {
        require(isTotal(), "the period may not be whole");
        Node period =
                Node.constant(Type.LONG, "WHOLE_PERIOD", spec.periodValue().toDouble(), "The period.");
        return result(x, meaningOf(wrap), Wrap.ensuring(Accuracy.EXACT, 0), value(wrap, x, period));
    }

    /** The same, if a period at run time is such a number. */
    public Attempt ifWhole(Optional<Wrap> wrap, Argument x) {
        require(context.isRunTime(), "the period is fixed");
        Node period = SupportCall.inherited("wholePeriod", Type.LONG, List.of()).named("period");
        return exactly(
                x,
                meaningOf(wrap),
                value(wrap, x, period),
                Node.literal(Type.LONG, 0).is(Op.LESS, period));
    }

    private Meaning meaningOf(Optional<Wrap> wrap) {
        return meaning(wrap.map(Wrap::method).orElse("quotient"));
    }

    private Node value(Optional<Wrap> asked, Argument argument, Node period) {
        Node x = argument.as(Form.LONG).get(0);
        if (asked.isEmpty()) {
            return Node.of(Op.FLOOR_DIVIDE, x, period);
        }
        Wrap wrap = asked.get();
        Type format = plumbing.format();
        Node rest = Node.of(Op.FLOOR_MOD, x, period).named("rest");
        Node value;
        if (wrap.isCentered()) {
            Node tie = wrap == Wrap.REMAINDER
                    ? x.shift(Op.SHIFT_RIGHT_UNSIGNED, Long.SIZE - 1)
                    : Node.literal(Type.LONG, 1);
            Node past = period.minus(rest)
                    .minus(rest)
                    .minus(tie)
                    .shift(Op.SHIFT_RIGHT, Long.SIZE - 1)
                    .named("past", "all ones in the upper half, and at a tie that goes down");
            Node signed = rest.minus(Node.of(Op.BIT_AND, past, period)).to(format);
            value = Node.select(Plumbing.isZero(rest), plumbing.withSignOf(x, 0), signed);
        } else {
            value = wrap == Wrap.MOD ? rest.to(format) : Node.of(Op.DIVIDE, rest.to(format), period.to(format));
        }
        byLemma("whole periods", List.of(x), value);
        return value;
    }
}
