package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.proof.Directed.SAFETY;
import static io.github.rangereducer.processor.proof.Directed.addUp;
import static io.github.rangereducer.processor.proof.Directed.divideUp;
import static io.github.rangereducer.processor.proof.Directed.multiplyUp;
import static io.github.rangereducer.processor.proof.Directed.sumUp;

import io.github.rangereducer.processor.kernel.CodyWaiteKernel.SlackSteps;
import io.github.rangereducer.processor.kernel.SineKernel;
import io.github.rangereducer.processor.kernel.SineKernel.Degrees;
import io.github.rangereducer.processor.kernel.SineKernel.Summation;
import io.github.rangereducer.processor.kernel.TrigKernel;
import io.github.rangereducer.processor.kernel.TrigKernel.Margin;
import io.github.rangereducer.processor.proof.ReductionCases.Cell;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Precision;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.SineTable;
import java.util.List;
import java.util.Optional;

/**
 * The kernels of sin, cos and tan, with the constants of their tests.
 *
 * @param tinyBelow a FAITHFUL class does not reduce inputs below this
 * @param error for CORRECT, bounds the fast path's sine; for FAITHFUL, the relative error of all three functions
 *     before their last rounding
 */
public record TrigProof(
        CodyWaiteProof shortReduction,
        SlackSteps shortSlack,
        Degrees degrees,
        TrigKernel sine,
        TrigKernel tangent,
        Slack slack,
        double tinyBelow,
        double error) {

    /** A kernel's slack is {@code perX * |x| + floor} after the short reduction, and {@code large} after the table's. */
    public record Slack(double perX, double floor, double large) {}

    static TrigProof of(Spec spec, SineTable table, ReductionProof reduction, boolean fma) throws Refusal {
        return new Prover(spec, table, reduction, fma).prove();
    }

    private static final class Prover {
        /** The short reduction may add 2^-20 of an ulp, which seldom decides a rounding. */
        private static final int SHORT_GUARD_BITS = 20;

        /** A FAITHFUL result is used if the short reduction's error is under 2^-4 of its ulp. */
        private static final int FAITHFUL_GUARD_BITS = 4;

        /** Covers underflow in the tests' own arithmetic, and makes a result of zero fail them. */
        private static final double LEAST_SLACK = 0x1p-960;

        private static final double TINY_DOUBLE = 0x1p-700;

        private final Spec spec;
        private final SineTable table;
        private final ReductionProof reduction;
        private final boolean fma;
        private final int p;
        private final boolean isFloat;
        private final double omega;
        private final CodyWaiteProof shortReduction;
        private final Majorant.Domain domain;
        private final double maxAngle;
        private final Degrees degrees;
        private Summation summation;

        Prover(Spec spec, SineTable table, ReductionProof reduction, boolean fma) {
            this.spec = spec;
            this.table = table;
            this.reduction = reduction;
            this.fma = fma;
            p = spec.precision().p();
            isFloat = p < Precision.DOUBLE.p();
            omega = table.omega().absUp() * SAFETY;
            shortReduction = CodyWaiteProof.of("STEP", spec.step(), fma, Math.scalb(1 / omega, -p - SHORT_GUARD_BITS));
            double tableResidual =
                    addUp(multiplyUp(reduction.maxResidual(), spec.step().absUp()), reduction.absoluteError());
            domain = new Majorant.Domain(
                    Math.max(shortReduction.maxResidual(), tableResidual),
                    Math.max(shortReduction.maxLow(), reduction.max(Cell::low)));
            maxAngle = multiplyUp(omega, domain.maxY());
            degrees = new Degrees(degree(3), degree(2));
            summation = isFloat ? Summation.PLAIN : fma ? Summation.FUSED : Summation.SPLIT;
        }

        /** The least degree whose truncation is lost among the rounding errors. The proof does not rest on this. */
        private int degree(int first) {
            boolean correct = spec.rounding() == Rounding.CORRECT;
            double goal = isFloat ? (correct ? 0x1p-40 : 0x1p-32) : (correct ? 0x1p-52 * maxAngle * maxAngle : 0x1p-60);
            int degree = first;
            double omitted = maxAngle * maxAngle / (first * (first - 1));
            while ((omitted *= maxAngle * maxAngle / ((degree + 1) * (degree + 2))) > goal) {
                degree += 2;
            }
            return degree;
        }

        private SineKernel kernel() {
            return new SineKernel(fma, summation, degrees, table::taylor);
        }

        TrigProof prove() throws Refusal {
            SineError error = new SineError(kernel(), degrees, table, domain);
            if (summation == Summation.FUSED && !error.meetsHypotheses()) {
                summation = Summation.SPLIT;
                error = new SineError(kernel(), degrees, table, domain);
            }
            if (!error.meetsHypotheses() || leastValue() <= 0) {
                throw new Refusal(Refusal.SIZES, Message.TRIG_RESIDUAL, spec.m(), spec.n(), reduction.maxResidual());
            }
            return spec.rounding() == Rounding.CORRECT
                    ? correct(error.ofSine(), error.ofTangent())
                    : faithful(error.ofTangent());
        }

        private TrigProof correct(Majorant sine, Majorant tangent) {
            double byLow = Math.max(sine.byLow(), tangent.byLow());
            // A float's slack spans the least float, so that results which round to zero fail the test.
            double floor = sumUp(Math.max(floor(sine), floor(tangent)), isFloat ? 2.0 * Float.MIN_VALUE : LEAST_SLACK);
            Slack slack = new Slack(shortSlack(byLow), floor * SAFETY, addUp(tableSlack(byLow), floor) * SAFETY);
            double largest = sumUp(
                    sine.byS(0, 3),
                    sine.byY(0, 3),
                    Math.max(slack.large(), multiplyUp(slack.perX(), shortReduction.limit())));
            return proof(Optional.of(margin(sine)), Optional.of(margin(tangent)), slack, 0, largest);
        }

        private Margin margin(Majorant error) {
            return isFloat
                    ? new TrigKernel.Relative(relative(error) * SAFETY)
                    : new TrigKernel.Graded(error.byS(2, 3) * SAFETY, error.byY(2, 3) * SAFETY);
        }

        /** The terms that the margin leaves to the slack. */
        private double floor(Majorant error) {
            return isFloat ? error.byY(0, 0) : addUp(error.byS(0, 1), error.byY(0, 1));
        }

        private TrigProof faithful(Majorant error) throws Refusal {
            double byLow = error.byLow();
            double floor = addUp(error.byY(0, 0), LEAST_SLACK);
            double guard = Math.scalb(SAFETY, p + FAITHFUL_GUARD_BITS);
            double afterShort = Math.scalb(2.0, -p - FAITHFUL_GUARD_BITS);

            // Of a sine and its cosine, at most one is near a zero, and there the residual's relative error counts.
            double tinyBelow = isFloat ? Math.scalb(1.0, reduction.leastCertifiedExponent() + 1) : TINY_DOUBLE;
            double stepAngle = multiplyUp(table.omega().absDown(), spec.step().absDown()) / SAFETY;
            double nearZero = divideUp(
                    reduction.relativeError(
                            Math.getExponent(tinyBelow), 2, cell -> addUp(slackOf(cell, byLow), floor) / stepAngle),
                    leastSineOverAngle());
            double elsewhere = divideUp(addUp(tableSlack(byLow), floor), leastValue());
            double afterTable = addUp(Math.max(nearZero, elsewhere), elsewhere);

            double total = addUp(Math.max(afterShort, afterTable), 2 * relative(error)) * SAFETY;
            double needed = Math.scalb(1.0, -p - 1);
            if (!(total < needed)) {
                throw new Refusal(
                        List.of(Attribute.M, Attribute.ROUNDING),
                        Message.NOT_FAITHFUL,
                        Figures.bound(needed),
                        spec.m(),
                        Figures.bound(total));
            }
            Slack slack = new Slack(shortSlack(byLow) * guard, floor * guard, Double.MIN_NORMAL);
            return proof(Optional.empty(), Optional.empty(), slack, tinyBelow, total);
        }

        private TrigProof proof(
                Optional<Margin> sine, Optional<Margin> tangent, Slack slack, double tinyBelow, double error) {
            return new TrigProof(
                    shortReduction,
                    shortReduction.kernel().addSlack(slack.perX(), slack.floor(), shortReduction.limit()),
                    degrees,
                    TrigKernel.sine(kernel(), spec.precision(), sine),
                    TrigKernel.tangent(kernel(), spec.precision(), tangent),
                    slack,
                    tinyBelow,
                    error);
        }

        /** A sine moves by at most omega times the error of the residual. */
        private double shortSlack(double byLow) {
            return addUp(multiplyUp(omega, shortReduction.errorPerX()), multiplyUp(byLow, shortReduction.lowPerX()))
                    * SAFETY;
        }

        private double tableSlack(double byLow) {
            return reduction.max(cell -> slackOf(cell, byLow));
        }

        private double slackOf(Cell cell, double byLow) {
            return addUp(multiplyUp(omega, cell.error()), multiplyUp(byLow, cell.low()));
        }

        /** Bounds the terms in S or Y, relative to the true sine. */
        private double relative(Majorant error) {
            double bySine = error.byS(0, 3);
            double byAngle = divideUp(error.byY(1, 3), table.omega().absDown());
            double worst = divideUp(byAngle, leastSineOverAngle());
            for (SineTable.Entry entry :
                    table.entries().subList(1, table.entries().size())) {
                double size = addUp(multiplyUp(bySine, entry.sine().absUp()), multiplyUp(byAngle, maxAngle));
                worst = Math.max(worst, divideUp(size, leastValue(entry)));
            }
            return worst * SAFETY;
        }

        private double leastSineOverAngle() {
            return (1 - maxAngle * maxAngle / 6) / SAFETY;
        }

        /** The least sine around any entry but the zeros. */
        private double leastValue() {
            return table.entries().stream()
                    .skip(1)
                    .mapToDouble(this::leastValue)
                    .min()
                    .orElseThrow();
        }

        private double leastValue(SineTable.Entry entry) {
            double kept = entry.sine().absDown() * (1 - maxAngle * maxAngle / 2) / SAFETY;
            return Directed.subtractDown(Math.max(0, kept), entry.slope().absUp() * domain.maxY() * SAFETY);
        }
    }
}
