package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Margin;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.kernel.TableWaves;
import io.github.rangereducer.processor.kernel.TableWaves.Degrees;
import io.github.rangereducer.processor.kernel.TableWaves.Summation;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.ReductionProof.Cell;
import io.github.rangereducer.processor.proof.WaveModel.Series;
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
import java.util.function.IntFunction;

/** Chooses the kernels of sin, cos and tan, and fits the reductions' errors into what their tests allow. */
final class TrigProver {
    /** A quick reduction may add 2^-20 of an ulp, which seldom decides a rounding. */
    private static final int QUICK_GUARD_BITS = 20;

    /** A FAITHFUL result is used if a quick reduction's error is under 2^-4 of its ulp. */
    private static final int FAITHFUL_GUARD_BITS = 4;

    private static final double TINY_DOUBLE = 0x1p-700;

    /** A longer series would be slow, to run and to prove. */
    private static final int MAX_DEGREE = 21;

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
    private final Degrees degrees;

    /** A kernel, and what is known of its inputs. */
    private record Function(Evaluation kernel, WaveModel model) {}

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
        for (ReductionProof reduction : List.of(full, tableReduction)) {
            maxY = Math.max(
                    maxY, addUp(multiplyUp(reduction.maxResidual(), spec.step().absUp()), reduction.absoluteError()));
            low = Math.max(low, reduction.max(Cell::low));
        }
        maxLow = low;
        around = new Neighbourhood(table, maxY);
        if (!(around.maxAngle() < 1 && around.leastSine() > 0)) {
            throw residualTooLarge();
        }
        degrees = new Degrees(degree(3, table::taylor), degree(2, table::taylor), degree(3, table::tangentTaylor));
    }

    private Refusal residualTooLarge() {
        return new Refusal(Refusal.SIZES, Message.TRIG_RESIDUAL, spec.m(), spec.n(), full.maxResidual());
    }

    /** The least degree whose truncation is lost among the rounding errors. The proof does not rest on this. */
    private int degree(int first, IntFunction<Dyadic> taylor) throws Refusal {
        double square = around.maxAngle() * around.maxAngle();
        double goal = isFloat ? (correct ? 0x1p-40 : 0x1p-32) : (correct ? 0x1p-52 * square : 0x1p-60);
        Dyadic ySquared = Dyadic.of(around.maxY() * around.maxY());
        Dyadic power = ySquared.multiply(ySquared);
        int degree = first;
        while (taylor.apply(degree + 2).multiply(power).absUp() > goal) {
            power = power.multiply(ySquared);
            degree += 2;
            if (degree > MAX_DEGREE) {
                throw residualTooLarge();
            }
        }
        return degree;
    }

    TrigProof prove() throws Unproved, Refusal {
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
        return correct ? correct(sine(summation), tangent(summation)) : faithful(sine(summation), tangent(summation));
    }

    /** No derivative of sin or cos exceeds 1, so each series is off by at most its first omitted term. */
    private Function sine(Summation summation) {
        Optional<Margin> margin = correct ? Optional.of(isFloat ? Margin.UNIFORM : Margin.GRADED) : Optional.empty();
        return function(
                Evaluation.sine(math, TableWaves.forSine(math, summation, table, degrees), format, margin),
                new Series(table::taylor, 0, degrees.cosine(), 1),
                new Series(table::taylor, 1, degrees.sine(), 1));
    }

    /** Each coefficient of the tangent is under (2/pi)^2 of the last, so a geometric series bounds the omitted terms. */
    private Function tangent(Summation summation) {
        double ratio = 0.41 * around.maxAngle() * around.maxAngle();
        return function(
                Evaluation.tangent(math, TableWaves.forTangent(math, summation, table, degrees), format, correct),
                new Series(table::taylor, 0, 0, 0),
                new Series(table::tangentTaylor, 1, degrees.tangent(), 1 / (1 - ratio)));
    }

    private Function function(Evaluation kernel, Series bySine, Series bySlope) {
        return new Function(kernel, WaveModel.ofTable(kernel, table, bySine, bySlope, around.maxY(), maxLow));
    }

    private TrigProof correct(Function sine, Function tangent) throws Unproved {
        CorrectRounding ofSine = CorrectRounding.of(sine.kernel(), sine.model(), format);
        CorrectRounding ofTangent = CorrectRounding.of(tangent.kernel(), tangent.model(), format);
        SlackNeed need = ofSine.need().max(ofTangent.need());
        AngleAllowance allowance = allowance(need, CorrectRounding.MAX_SLACK, 1);
        SlackProof shortSlack = shortSlack(allowance);
        double tableSlack = tableSlack(allowance);
        double maxSlack = Math.max(shortSlack.max(), tableSlack);
        Unproved.unless(maxSlack <= CorrectRounding.MAX_SLACK, "a reduction's error may be too large to allow for");
        // (1 + |tan|) / |cos| is at most sqrt(2) * (1 + tan^2).
        double error = Math.max(addUp(ofSine.maxMargin(), maxSlack), 1.5 * addUp(ofTangent.maxMargin(), maxSlack));
        return new TrigProof(
                shortReduction,
                shortSlack.kernel(),
                tableReduction.kernel(),
                tableSlack,
                allowance,
                degrees,
                sine.kernel(),
                tangent.kernel(),
                Optional.empty(),
                error * SAFETY,
                Double.POSITIVE_INFINITY,
                theorems(shortSlack.theorem(), ofSine.theorems(), ofTangent.theorems()));
    }

    /** The bound is for a tangent, which has the errors of two waves. */
    private TrigProof faithful(Function sine, Function tangent) throws Unproved, Refusal {
        FaithfulRounding ofSine = FaithfulRounding.of(sine.kernel(), sine.model(), format);
        FaithfulRounding ofTangent = FaithfulRounding.of(tangent.kernel(), tangent.model(), format);
        SlackNeed least = new SlackNeed(1, 0, CorrectRounding.leastSlack(Precision.DOUBLE));
        SlackNeed need = ofSine.need().max(ofTangent.need()).max(least);
        double afterQuick = Math.scalb(2.0, -format.p() - FAITHFUL_GUARD_BITS);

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
        AngleAllowance allowance =
                allowance(need, Double.POSITIVE_INFINITY, Math.scalb(SAFETY, format.p() + FAITHFUL_GUARD_BITS));
        SlackProof shortSlack = shortSlack(allowance);
        TinyAngleProof tiny = TinyAngleProof.of(math, format, table.omega(), tinyBelow);
        List<Theorem> theorems = theorems(shortSlack.theorem(), ofSine.theorems(), ofTangent.theorems());
        theorems.add(tiny.theorem());
        return new TrigProof(
                shortReduction,
                shortSlack.kernel(),
                tableReduction.kernel(),
                tableSlack(allowance),
                allowance,
                degrees,
                sine.kernel(),
                tangent.kernel(),
                Optional.of(tiny),
                total,
                total,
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
                Slack.of(math, Precision.DOUBLE, "slack", "SLACK", "allows for the short reduction's error"),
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
