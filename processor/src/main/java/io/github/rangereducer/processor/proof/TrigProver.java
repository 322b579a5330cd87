package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.kernel.SecantKernel;
import io.github.rangereducer.processor.kernel.SineKernel;
import io.github.rangereducer.processor.kernel.TrigKernel;
import io.github.rangereducer.processor.kernel.TrigKernel.Margin;
import io.github.rangereducer.processor.kernel.WaveKernel.Summation;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.proof.ReductionCases.Cell;
import io.github.rangereducer.processor.proof.TrigProof.Degrees;
import io.github.rangereducer.processor.proof.WaveError.Series;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.SineTable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Chooses and proves the kernels of sin, cos and tan. */
final class TrigProver {
    /** A quick reduction may add 2^-20 of an ulp, which seldom decides a rounding. */
    private static final int QUICK_GUARD_BITS = 20;

    /** A FAITHFUL result is used if a quick reduction's error is under 2^-4 of its ulp. */
    private static final int FAITHFUL_GUARD_BITS = 4;

    /** Covers underflow in the tests' own arithmetic, and makes a result of zero fail them. */
    private static final double LEAST_SLACK = 0x1p-960;

    private static final double TINY_DOUBLE = 0x1p-700;

    /** A longer series would be slow, to run and to prove. */
    private static final int MAX_DEGREE = 21;

    /** The slack is {@code perX * |x| + floor} after the short reduction, and {@code table} after the table's. */
    private record Slack(double perX, double floor, double table) {}

    private final Spec spec;
    private final SineTable table;
    private final ReductionProof full;
    private final boolean fma;
    private final int p;
    private final boolean isFloat;
    private final CodyWaiteProof shortReduction;
    private final ReductionProof tableReduction;
    private final Majorant.Domain domain;
    private final Neighbourhood around;
    private final Degrees degrees;
    private Summation summation;

    TrigProver(Spec spec, SineTable table, ReductionProof full, boolean fma) throws Refusal {
        this.spec = spec;
        this.table = table;
        this.full = full;
        this.fma = fma;
        p = spec.precision().p();
        isFloat = spec.format() == Format.BINARY32;
        double goal = Math.scalb(1 / table.omega().absUp(), -p - QUICK_GUARD_BITS);
        shortReduction = CodyWaiteProof.of("STEP", spec.step(), fma, goal);
        ReductionProof rough = isFloat ? full : full.rough();
        boolean roughWillDo = rough.max(cell -> cell.error() + CodyWaiteProof.LOW_PART_COST * cell.low()) <= goal;
        tableReduction = roughWillDo ? rough : full;

        double maxY = shortReduction.maxResidual();
        double maxLow = shortReduction.maxLow();
        for (ReductionProof reduction : List.of(full, tableReduction)) {
            maxY = Math.max(
                    maxY, addUp(multiplyUp(reduction.maxResidual(), spec.step().absUp()), reduction.absoluteError()));
            maxLow = Math.max(maxLow, reduction.max(Cell::low));
        }
        domain = new Majorant.Domain(maxY, maxLow);
        around = new Neighbourhood(table, maxY);
        require(around.maxAngle() < 1 && around.leastSine() > 0);
        degrees = new Degrees(degree(3, table::taylor), degree(2, table::taylor), degree(3, table::tangentTaylor));
        summation = isFloat ? Summation.PLAIN : fma ? Summation.FUSED : Summation.SPLIT;
    }

    private void require(boolean residualIsSmallEnough) throws Refusal {
        if (!residualIsSmallEnough) {
            throw new Refusal(Refusal.SIZES, Message.TRIG_RESIDUAL, spec.m(), spec.n(), full.maxResidual());
        }
    }

    /** The least degree whose truncation is lost among the rounding errors. The proof does not rest on this. */
    private int degree(int first, IntFunction<Dyadic> taylor) throws Refusal {
        boolean correct = spec.rounding() == Rounding.CORRECT;
        double square = around.maxAngle() * around.maxAngle();
        double goal = isFloat ? (correct ? 0x1p-40 : 0x1p-32) : (correct ? 0x1p-52 * square : 0x1p-60);
        Dyadic ySquared = Dyadic.of(domain.maxY() * domain.maxY());
        Dyadic power = ySquared.multiply(ySquared);
        int degree = first;
        while (taylor.apply(degree + 2).multiply(power).absUp() > goal) {
            power = power.multiply(ySquared);
            degree += 2;
            require(degree <= MAX_DEGREE);
        }
        return degree;
    }

    private SineKernel sineKernel() {
        return new SineKernel(fma, summation, degrees.sine(), degrees.cosine(), table::taylor);
    }

    private SecantKernel secantKernel() {
        return new SecantKernel(fma, summation, degrees.tangent(), table::tangentTaylor);
    }

    /** No derivative of sin or cos exceeds 1, so each series is off by at most its first omitted term. */
    private WaveError sineError() {
        Series cosine = new Series(table::taylor, 0, degrees.cosine(), 1);
        return new WaveError(sineKernel(), cosine, new Series(table::taylor, 1, degrees.sine(), 1), table, domain);
    }

    /** Each coefficient of the tangent is under (2/pi)^2 of the last, so a geometric series bounds the omitted terms. */
    private WaveError secantError() {
        double ratio = 0.41 * around.maxAngle() * around.maxAngle();
        Series tangent = new Series(table::tangentTaylor, 1, degrees.tangent(), 1 / (1 - ratio));
        return new WaveError(secantKernel(), new Series(table::taylor, 0, 0, 0), tangent, table, domain);
    }

    TrigProof prove() throws Refusal {
        WaveError sine = sineError();
        if (summation == Summation.FUSED && !sine.meetsHypotheses()) {
            summation = Summation.SPLIT;
            sine = sineError();
        }
        WaveError secant = secantError();
        require(sine.meetsHypotheses() && secant.meetsHypotheses());
        return spec.rounding() == Rounding.CORRECT
                ? correct(sine.ofSine(), secant.ofTangent())
                : faithful(sine.ofSine(), secant.ofTangent());
    }

    private TrigProof correct(Majorant sine, Majorant tangent) {
        double byLow = Math.max(sine.byLow(), tangent.byLow());
        // A float's slack spans the least float, so that results which round to zero fail the test.
        double floor = addUp(Math.max(floor(sine), floor(tangent)), isFloat ? 2.0 * Float.MIN_VALUE : LEAST_SLACK);
        Slack slack =
                new Slack(shortSlack(byLow), floor * SAFETY, addUp(slackAfter(tableReduction, byLow), floor) * SAFETY);
        double largest = sumUp(
                sine.byS(0, 3),
                sine.byY(0, 3),
                Math.max(slack.table(), multiplyUp(slack.perX(), shortReduction.limit())));
        Margin sineMargin = isFloat
                ? new TrigKernel.Relative(around.relative(sine) * SAFETY)
                : new TrigKernel.Graded(sine.byS(2, 3) * SAFETY, sine.byY(2, 3) * SAFETY);
        Margin tangentMargin = isFloat
                ? new TrigKernel.Relative(around.relative(tangent) * SAFETY)
                : new TrigKernel.Uniform(addUp(tangent.byS(2, 3), tangent.byY(2, 3)) * SAFETY);
        return proof(Optional.of(sineMargin), Optional.of(tangentMargin), slack, 0, largest);
    }

    /** The terms that the margin leaves to the slack. */
    private double floor(Majorant error) {
        return isFloat ? error.byY(0, 0) : addUp(error.byS(0, 1), error.byY(0, 1));
    }

    /** The bound is for a tangent, which has the errors of two waves. */
    private TrigProof faithful(Majorant sine, Majorant tangent) throws Refusal {
        double byLow = Math.max(sine.byLow(), tangent.byLow());
        double floor = addUp(Math.max(sine.byY(0, 0), tangent.byY(0, 0)), LEAST_SLACK);
        double afterQuick = Math.scalb(2.0, -p - FAITHFUL_GUARD_BITS);

        // Of a sine and its cosine, at most one is near a zero, and there the residual's relative error counts.
        double tinyBelow = isFloat ? Math.scalb(1.0, full.leastCertifiedExponent() + 1) : TINY_DOUBLE;
        double stepAngle = table.omega().absDown() * spec.step().absDown() / SAFETY;
        double nearZero = divideUp(
                full.relativeError(
                        Math.getExponent(tinyBelow), 2, cell -> addUp(slackOf(cell, byLow), floor) / stepAngle),
                around.leastSineOverAngle());
        double elsewhere = divideUp(addUp(slackAfter(full, byLow), floor), around.leastSine());
        double afterFull = addUp(Math.max(nearZero, elsewhere), elsewhere);

        double own = Math.max(around.relative(sine), 2 * around.relative(tangent));
        double total = addUp(Math.max(afterQuick, afterFull), own) * SAFETY;
        double needed = Math.scalb(1.0, -p - 1);
        if (!(total < needed)) {
            throw new Refusal(
                    List.of(Attribute.M, Attribute.ROUNDING),
                    Message.NOT_FAITHFUL,
                    Figures.bound(needed),
                    spec.m(),
                    Figures.bound(total));
        }
        double guard = Math.scalb(SAFETY, p + FAITHFUL_GUARD_BITS);
        double afterTable = tableReduction.kernel().options().rough()
                ? addUp(slackAfter(tableReduction, byLow), floor) * guard
                : Double.MIN_NORMAL;
        Slack slack = new Slack(shortSlack(byLow) * guard, floor * guard, afterTable);
        return proof(Optional.empty(), Optional.empty(), slack, tinyBelow, total);
    }

    private TrigProof proof(
            Optional<Margin> sine, Optional<Margin> tangent, Slack slack, double tinyBelow, double error) {
        return new TrigProof(
                shortReduction,
                shortReduction.kernel().addSlack(slack.perX(), slack.floor(), shortReduction.limit()),
                tableReduction.kernel(),
                slack.table(),
                degrees,
                TrigKernel.sine(sineKernel(), spec.precision(), sine),
                TrigKernel.tangent(secantKernel(), spec.precision(), tangent),
                tinyBelow,
                error);
    }

    private double shortSlack(double byLow) {
        return slackOf(shortReduction.errorPerX(), shortReduction.lowPerX(), byLow) * SAFETY;
    }

    private double slackAfter(ReductionProof reduction, double byLow) {
        return reduction.max(cell -> slackOf(cell, byLow));
    }

    private double slackOf(Cell cell, double byLow) {
        return slackOf(cell.error(), cell.low(), byLow);
    }

    /** What a residual's error and its low part do to a wave. */
    private double slackOf(double error, double low, double byLow) {
        return addUp(multiplyUp(around.maxSlope(), error), multiplyUp(byLow, low));
    }
}
