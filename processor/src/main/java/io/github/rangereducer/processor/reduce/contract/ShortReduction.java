package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Bound;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Domain;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.CodyWaite;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Cody and Waite's reduction, for the sizes of x that its theorem covers. */
public final class ShortReduction extends Contract {
    /** With fewer bits to spare than this, the rounded inverse lets the residual stray far past half the modulus. */
    public static final int SPARE_BITS = 11;

    /** Says which binades are worth having, from their bounds. The facts hold whatever it says. */
    public interface Aim {
        boolean accepts(double size, double low, double error);
    }

    private final CodyWaite.Plan plan;
    private final CodyWaite kernel;
    private final Residue.Steps steps;
    private final Theorem theorem;
    private final Domain domain;
    private final Bound size;
    private final Bound low;
    private final Bound error;
    private final double maxCount;
    private final boolean isErrorFree;

    public ShortReduction(Context context, CodyWaite.Plan plan, Aim aim) throws Unproved {
        super(context);
        requireFixedPeriod();
        this.plan = plan;
        Dyadic modulus = spec.periodValue().scale(-plan.stepBits());
        kernel = CodyWaite.of(math, plan, modulus);
        steps = new Residue.Steps(plan.stepBits(), modulus, plan.style() == CodyWaite.Style.SHIFTED);

        List<Node> parts =
                Graph.concat(List.of(kernel.x()), kernel.tail().stream().toList());
        Formula truth = Formula.sum(parts).minus(Formula.of(kernel.multiple()).times(kernel.modulus()));
        Goal.Bound ofCount = Goal.Bound.of("the multiple", Formula.of(kernel.multiple()));
        Goal.Bound ofSize = Goal.Bound.of("the residual", truth);
        Goal.Bound ofError =
                Goal.Bound.of("the error", Formula.sum(kernel.y().nodes()).minus(truth));
        Goal.Bound ofLow = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));
        Formula shift = Formula.of(kernel.k())
                .minus(Formula.of(kernel.multiple()))
                .minus(Formula.of(Dyadic.of(steps.isShifted() ? 0.5 : 0)));
        theorem = Prover.proveAsFarAsPossible(Obligation.of(
                "short reduction",
                List.of(new Case(Map.of(), pieces(modulus))),
                List.of(
                        new Goal.HoldsInteger(kernel.shiftedK()),
                        ShiftedInteger.goal(kernel.shiftedK(), kernel.k()),
                        Goal.Bound.zero("the shift", shift),
                        ofCount,
                        ofSize,
                        ofError,
                        ofLow)));
        keep(List.of(theorem));

        double[] counts = theorem.bounds(ofCount);
        double[] lows = theorem.bounds(ofLow);
        double[] errors = theorem.bounds(ofError);
        double[] roundings = errors.clone();
        double[] sizes = theorem.bounds(ofSize);
        double uncertainty = uncertainty();
        Arrays.setAll(errors, i -> addUp(errors[i], multiplyUp(counts[i], uncertainty)));
        Arrays.setAll(sizes, i -> addUp(sizes[i], errors[i]));
        domain = Domain.of(theorem, kernel.x()).asFarAs(i -> aim.accepts(sizes[i], lows[i], errors[i]));
        low = domain.bound(lows);
        error = domain.bound(errors);
        isErrorFree = domain.bound(roundings).max() == 0;
        maxCount = domain.bound(counts).max() + 1;
        Bound anySize = domain.bound(sizes);
        Unproved.unless(steps.isShifted() || (counts[0] == 0 && errors[0] == 0), "a small x may not stay as it is");
        // In the first piece the residual is then x and its tail.
        size = steps.isShifted()
                ? Bound.of(anySize.max())
                : new Bound(Math.max(SAFETY, anySize.perGauge()), 0, anySize.max());
    }

    /** A tail is at most half an ulp of its head. */
    private List<Case.Piece> pieces(Dyadic modulus) {
        Precision type = kernel.x().precision();
        List<Case.Piece> pieces = new ArrayList<>();
        for (Case.Piece piece :
                Domain.pieces(kernel.x(), modulus.log2Ufp() - 2, modulus.log2Ufp() + type.p() - SPARE_BITS)) {
            Map<Node, Range> ranges = new HashMap<>(piece.ranges());
            kernel.tail()
                    .ifPresent(tail -> ranges.put(tail, Range.upTo(type, Directed.power(piece.label() - type.p()))));
            pieces.add(new Case.Piece(piece.label(), ranges, piece.residualBound()));
        }
        return pieces;
    }

    /** How far the modulus that the kernel holds is from the true one, which is known to CONSTANT_BITS. */
    public double uncertainty() {
        return kernel.modulus()
                .subtract(steps.step())
                .abs()
                .add(steps.step().scale(1 - Spec.CONSTANT_BITS))
                .absUp();
    }

    /** Takes one value, or with a tail a long or a pair. */
    public Residue of(Argument x) {
        return of(x, Double.POSITIVE_INFINITY);
    }

    /** The same, with a guard that may be tighter than the theorem needs. */
    public Residue of(Argument x, double tighterLimit) {
        Map<Node, Node> values = new HashMap<>();
        Node head;
        Node bits;
        if (kernel.tail().isPresent()) {
            Pair parts = new Parts(context).headAndTail(x);
            head = parts.hi();
            bits = Plumbing.toBits(head);
            values.put(kernel.tail().get(), parts.lo());
        } else {
            head = kernel.x().type().equals(Type.DOUBLE) ? x.asDouble() : x.value();
            bits = x.bits();
        }
        values.put(kernel.x(), head);
        Kernel.Use use = apply(
                values,
                kernel.shiftedK(),
                kernel.k(),
                kernel.y().hi(),
                kernel.y().lo());
        return residue(
                x,
                List.of(below(bits, head, limit(Math.min(tighterLimit, domain.limit())))),
                steps,
                new Residue.Count(use.of(kernel.shiftedK()), use.of(kernel.k()), maxCount),
                new Pair(use.of(kernel.y().hi()), use.of(kernel.y().lo())),
                new Residue.Bounds(Optional.of(head), domain.limit(), size, low, error),
                plan.hasTail() ? "PAIR_" : steps.isShifted() ? "SHIFTED_" : "");
    }

    /** The constant that its guard prints. */
    public Node limit() {
        return limit(domain.limit());
    }

    private Node limit(double value) {
        String name = (plan.hasTail() ? "PAIR_" : steps.isShifted() ? "SHIFTED_" : "") + plan.name() + "_LIMIT";
        String noun = plan.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return plumbing.limit(name, value, "The short reduction by the " + noun + " is proved below this.");
    }

    /** Whether the rest is the true residual, with no low part. */
    public boolean isExact() {
        boolean holdsPeriod = spec.period()
                .rational()
                .filter(exact -> exact.is(spec.periodValue()))
                .isPresent();
        return holdsPeriod
                && kernel.modulus().compareTo(steps.step()) == 0
                && isErrorFree
                && low.max() == 0
                && kernel.y().hi().isClaimedExact();
    }

    public CodyWaite.Plan plan() {
        return plan;
    }

    public CodyWaite kernel() {
        return kernel;
    }

    public Residue.Steps steps() {
        return steps;
    }

    public Theorem theorem() {
        return theorem;
    }

    /** Bounds k. */
    public double maxCount() {
        return maxCount;
    }

    /** Whatever the argument. */
    public Residue.Bounds bounds() {
        return Residue.Bounds.of(size.max(), low.max(), error.max());
    }
}
