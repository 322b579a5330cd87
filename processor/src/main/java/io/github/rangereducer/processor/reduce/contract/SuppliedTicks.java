package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The residue of any argument, from the whole ticks that the runtime finds in integers, and what those lack. A period is
 * 2^54 ticks. This takes as given what {@code AccurateTrig.moreTicks} says of them.
 */
public final class SuppliedTicks extends Contract {
    /** In ticks, these bound what the whole ones lack, and the error of that. */
    private static final double MAX_MORE = 2;

    private static final double MORE_ERROR = 0x1p-47;

    public SuppliedTicks(Context context) {
        super(context);
        require(spec.n() >= 1, "the ticks in half a step may not convert");
    }

    /** Nothing here rounds. Takes a double, a long, or the sum of either and a double. */
    public Residue of(Argument x) {
        require(
                x.isValue()
                        || Set.of(Form.LONG, Form.PAIR, Form.LONG_AND_DOUBLE).contains(x.form()),
                "no such form");
        List<Node> parts = new ArrayList<>(x.plainly());
        if (parts.get(0).type().isFloating()) {
            parts.add(0, Node.literal(Type.LONG, 0));
        }
        while (parts.size() < 3) {
            parts.add(Node.literal(Type.DOUBLE, 0));
        }
        int stepTicks = TickReduction.TICK_BITS - spec.n() - 1;
        Node ticks =
                SupportCall.ofPeriod("AccurateTrig", "ticks", Type.LONG, parts).named("ticks");
        Node more = SupportCall.ofPeriod("AccurateTrig", "moreTicks", Type.DOUBLE, parts);
        Node steps = ticks.with(Op.ADD, Directed.power(stepTicks - 1)).shift(Op.SHIFT_RIGHT, stepTicks);
        int others = Long.SIZE - stepTicks;
        Node rest = Parts.small(ticks.shift(Op.SHIFT_LEFT, others).shift(Op.SHIFT_RIGHT, others))
                .named("rest", "the ticks from the nearest step");
        Residue.Bounds bounds =
                Residue.Bounds.of(sumUp(Directed.power(stepTicks - 1), MAX_MORE, MORE_ERROR), MAX_MORE, MORE_ERROR);
        Residue.Steps counted = new Residue.Steps(spec.n() + 1, Dyadic.powerOfTwo(stepTicks), false);
        return residue(x, List.of(), counted, steps.to(Type.INT), new Pair(rest, more), bounds, "TICKS_");
    }
}
