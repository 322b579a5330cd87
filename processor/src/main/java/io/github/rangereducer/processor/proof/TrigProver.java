package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.kernel.LongPhase;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.kernel.TableWaves.Summation;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.ReductionProof.Cell;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.SineTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses the kernels of sin, cos and tan, and fits the reductions' errors into what their tests allow. */
final class TrigProver {
    /** A quick reduction may add 2^-20 of an ulp, which seldom decides a rounding. */
    private static final int QUICK_GUARD_BITS = 20;

    private static final double TINY_DOUBLE = 0x1p-700;

    private final Arithmetic math;
    private final Spec spec;
    private final SineTable table;
    private final ReductionProof full;
    private final Precision format;
    private final boolean isFloat;
    private final boolean correct;
    private final CodyWaiteProof shortReduction;
    private final ReductionProof tableReduction;
    private final double maxLow;
    private final Neighbourhood around;

    TrigProver(Arithmetic math, Spec spec, SineTable table, ReductionProof full) throws Unproved, Refusal {
        this.math = math;
        this.spec = spec;
        this.table = table;
        this.full = full;
        format = spec.precision();
        isFloat = spec.format() == Format.BINARY32;
        correct = spec.rounding() == Rounding.CORRECT;

        double goal = Math.scalb(1 / table.omega().absUp(), -format.p() - QUICK_GUARD_BITS);
        shortReduction = CodyWaiteProof.of(math, Precision.DOUBLE, "STEP", spec.step(), goal);
        ReductionProof rough = isFloat ? full : full.rough(math);
        double lowCost = CodyWaiteProof.LOW_PART_ROUNDINGS * 0x1p-53;
        tableReduction = rough.max(cell -> cell.error() + lowCost * cell.low()) <= goal ? rough : full;

        // The reductions of wide arguments get a little room too.
        double maxY = Math.max(shortReduction.maxResidual(), spec.step().absUp() / 2 * SAFETY);
        double low = Math.max(shortReduction.maxLow(), spec.step().absUp() * 0x1p-20);
        low = Math.max(low, spec.periodValue().absUp() * LongPhase.MAX_LOW);
        for (ReductionProof reduction : List.of(full, tableReduction)) {
            maxY = Math.max(
                    maxY, addUp(multiplyUp(reduction.maxResidual(), spec.step().absUp()), reduction.absoluteError()));
            low = Math.max(low, reduction.max(Cell::low));
        }
        maxLow = low;
        around = new Neighbourhood(table, maxY);
        if (!(around.maxAngle() < 1 && around.leastSine() > 0)) {
            throw new Refusal(Refusal.SIZES, Message.TRIG_RESIDUAL, spec.m(), spec.n(), full.maxResidual());
        }
    }

    TrigProof prove() throws Unproved, Refusal {
        if (spec.n() == 1) {
            return prove(WaveChoice.ofQuarters(math, spec, around, maxLow));
        }
        if (isFloat) {
            return prove(Summation.PLAIN);
        }
        if (math.fma()) {
            try {
                return prove(Summation.FUSED);
            } catch (Unproved e) {
                if (e.step().filter(Node::isClaimedExact).isEmpty()) {
                    throw e;
                }
            }
        }
        return prove(Summation.SPLIT);
    }

    private TrigProof prove(Summation summation) throws Unproved, Refusal {
        return prove(WaveChoice.ofTable(math, spec, around, maxLow, summation));
    }

    private TrigProof prove(WaveChoice waves) throws Unproved, Refusal {
        return correct ? correct(waves) : faithful(waves);
    }

    /** A correctly rounded result is the same by any kernel, so arrays can take the quickest. That needs FMA. */
    private Optional<DirectProof> direct(List<Theorem> theorems) throws Unproved {
        if (spec.n() > 1 && !(correct && math.fma())) {
            return Optional.empty();
        }
        DirectProof direct = DirectProver.prove(math, spec, table);
        theorems.addAll(direct.theorems());
        return Optional.of(direct);
    }

    private TrigProof correct(WaveChoice waves) throws Unproved {
        CorrectRounding ofSine = CorrectRounding.of(waves.sine(), waves.sineModel(), format);
        CorrectRounding ofTangent = CorrectRounding.of(waves.tangent(), waves.tangentModel(), format);
        SlackNeed need =
                ofSine.need().anywhere(around.maxY()).max(ofTangent.need().anywhere(around.maxY()));
        AngleAllowance allowance = allowance(need, CorrectRounding.MAX_SLACK, 1);
        SlackProof shortSlack = shortSlack(allowance);
        double tableSlack = tableSlack(allowance);
        double maxSlack = Math.max(shortSlack.max(), tableSlack);
        Unproved.unless(maxSlack <= CorrectRounding.MAX_SLACK, "a reduction's error may be too large to allow for");
        // (1 + |tan|) / |cos| is at most sqrt(2) * (1 + tan^2).
        double error = Math.max(addUp(ofSine.maxMargin(), maxSlack), 1.5 * addUp(ofTangent.maxMargin(), maxSlack));
        List<Theorem> theorems = theorems(shortSlack.theorem(), ofSine.theorems(), ofTangent.theorems());
        // A float near a zero is still far from it, for a kernel in double.
        Optional<NearZeroProof> nearZero =
                isFloat ? Optional.empty() : Optional.of(NearZeroProof.of(math, spec, full, ofSine.need(), around));
        if (nearZero.isPresent()) {
            theorems.add(nearZero.get().slack().theorem());
            error = Math.max(
                    error, addUp(ofSine.maxMargin(), nearZero.get().slack().max()));
        }
        Optional<DirectProof> direct = direct(theorems);
        return new TrigProof(
                shortReduction,
                shortSlack.kernel(),
                tableReduction,
                tableSlack,
                allowance,
                waves.degrees(),
                waves.sine(),
                waves.tangent(),
                direct,
                nearZero,
                Optional.empty(),
                Math.max(error, direct.map(DirectProof::error).orElse(0.0)) * SAFETY,
                Double.POSITIVE_INFINITY,
                theorems);
    }

    /** The bound is for a tangent, which has the errors of two waves. */
    private TrigProof faithful(WaveChoice waves) throws Unproved, Refusal {
        FaithfulRounding ofSine = FaithfulRounding.of(waves.sine(), waves.sineModel(), format);
        FaithfulRounding ofTangent = FaithfulRounding.of(waves.tangent(), waves.tangentModel(), format);
        SlackNeed least = SlackNeed.atLeast(CorrectRounding.leastSlack(Precision.DOUBLE));
        SlackNeed need = ofSine.need().max(ofTangent.need()).max(least);
        double afterQuick = 2 * SAFETY / FaithfulRounding.guard(format);

        // Of a sine and its cosine, at most one is near a zero, and there the residual's relative error counts.
        double tinyBelow = isFloat ? Math.scalb(1.0, full.leastCertifiedExponent() + 1) : TINY_DOUBLE;
        double stepAngle = table.omega().absDown() * spec.step().absDown() / SAFETY;
        double nearZero = divideUp(
                full.relativeError(
                        Math.getExponent(tinyBelow), 2, cell -> addUp(slackOf(cell, need), need.floor()) / stepAngle),
                around.leastSineOverAngle());
        double elsewhere = divideUp(addUp(slackAfter(full, need), need.floor()), around.leastSine());
        double afterFull = addUp(Math.max(nearZero, elsewhere), elsewhere);

        double own = Math.max(
                around.relative(ofSine.bySine(), ofSine.byY()),
                2 * around.relative(ofTangent.bySine(), ofTangent.byY()));
        double total = addUp(Math.max(afterQuick, afterFull), own) * SAFETY;
        double needed = Math.scalb(1.0, -format.p() - 1);
        if (!(total < needed)) {
            throw new Refusal(
                    List.of(Attribute.M, Attribute.ROUNDING),
                    Message.NOT_FAITHFUL,
                    Figures.bound(needed),
                    spec.m(),
                    Figures.bound(total));
        }
        AngleAllowance allowance = allowance(need, Double.POSITIVE_INFINITY, FaithfulRounding.guard(format));
        SlackProof shortSlack = shortSlack(allowance);
        TinyAngleProof tiny = TinyAngleProof.of(math, format, table.omega(), tinyBelow);
        List<Theorem> theorems = theorems(shortSlack.theorem(), ofSine.theorems(), ofTangent.theorems());
        theorems.add(tiny.theorem());
        Optional<DirectProof> direct = direct(theorems);
        double error = Math.max(total, direct.map(DirectProof::error).orElse(0.0));
        return new TrigProof(
                shortReduction,
                shortSlack.kernel(),
                tableReduction,
                tableSlack(allowance),
                allowance,
                waves.degrees(),
                waves.sine(),
                waves.tangent(),
                direct,
                Optional.empty(),
                Optional.of(tiny),
                error,
                error,
                theorems);
    }

    private List<Theorem> theorems(Theorem slack, List<Theorem> sine, List<Theorem> tangent) {
        List<Theorem> theorems = new ArrayList<>(List.of(shortReduction.theorem(), slack));
        if (tableReduction.kernel().options().rough()) {
            theorems.addAll(tableReduction.theorems());
        }
        theorems.addAll(sine);
        theorems.addAll(tangent);
        return theorems;
    }

    private AngleAllowance allowance(SlackNeed need, double maxSlack, double guard) {
        return new AngleAllowance(around.maxY(), maxLow, maxSlack, around.maxSlope(), need, guard);
    }

    private SlackProof shortSlack(AngleAllowance allowance) throws Unproved {
        return SlackProof.of(
                Slack.of(math.unfused(), Precision.DOUBLE, "slack", "SLACK", "allows for the short reduction's error"),
                shortReduction.limit(),
                allowance.forReduction(shortReduction.errorPerX(), shortReduction.lowPerX()),
                allowance.floor());
    }

    private double tableSlack(AngleAllowance allowance) {
        return addUp(tableReduction.max(cell -> allowance.forReduction(cell.error(), cell.low())), allowance.floor());
    }

    private double slackAfter(ReductionProof reduction, SlackNeed need) {
        return reduction.max(cell -> slackOf(cell, need));
    }

    private double slackOf(Cell cell, SlackNeed need) {
        return need.after(around.maxSlope(), cell.error(), cell.low());
    }
}
