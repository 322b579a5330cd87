package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Forms;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.MajorantAnalysis;
import io.github.rangereducer.processor.analysis.Polynomial;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.RangeAnalysis;
import io.github.rangereducer.processor.kernel.RemainderKernel;
import io.github.rangereducer.processor.kernel.WrapKernel;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.ReductionCases.Cell;
import io.github.rangereducer.processor.spec.Spec;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The kernels of {@code remainder} and {@code mod}, and their errors before the last rounding.
 *
 * @param cancellation the short reduction's result is used if it is above this times |x|
 * @param faithful whether the relative error is small enough for the rounded result to be under 1 ulp
 */
public record RemainderProof(
        CodyWaiteProof shortReduction,
        double cancellation,
        RemainderKernel kernel,
        WrapKernel wrap,
        double relativeError,
        double absoluteError,
        boolean faithful) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** The short reduction's relative error, where its result is used. */
    private static final double SHORT_ERROR = 0x1p-57;

    /** At its limit, the short reduction gives up on a few inputs in a hundred. */
    private static final double SHORT_GOAL = SHORT_ERROR / 64;

    static RemainderProof of(Spec spec, ReductionProof reduction, boolean fma) {
        double period = spec.periodValue().absUp();
        CodyWaiteProof shortReduction = CodyWaiteProof.of("PERIOD", spec.periodValue(), fma, SHORT_GOAL * period);
        double cancellation = divideUp(shortReduction.errorPerX(), SHORT_ERROR) * SAFETY;

        RemainderKernel kernel = RemainderKernel.of(spec, fma);
        double maxLow = reduction.max(Cell::stepLow);
        double maxSteps = addUp(Math.scalb(1.0, spec.n()), reduction.stepError());
        Forms forms =
                new Forms(kernel.y().nodes(), Map.of(kernel.k(), kernel.u().nodes()));
        Majorant.Domain domain = new Majorant.Domain(maxSteps, maxLow);
        Map<Integer, Majorant> inputs =
                Map.of(forms.atom(kernel.k()), domain.y(), forms.atom(kernel.u().lo()), domain.low());
        Polynomial truth = Polynomial.atom(forms.atom(kernel.k())).times(spec.step());
        Majorant own = new MajorantAnalysis(forms, domain, inputs)
                .bound(forms.sum(kernel.y().nodes()).minus(truth))
                .times(divideUp(SAFETY, spec.step().absDown()));
        ToDoubleFunction<Cell> inSteps =
                cell -> sumUp(cell.stepError(), multiplyUp(own.byLow(), cell.stepLow()), own.byY(0, 0));

        // Near a multiple of the period the result is the residual. Elsewhere it is at least one step minus that.
        double near = reduction.relativeError(spec.periodValue().log2Ufp() - 2, 0, inSteps);
        double elsewhere = divideUp(reduction.max(inSteps), Directed.subtractDown(1, reduction.maxResidual()));
        double scaling = own.byY(1, 3);

        WrapKernel wrap = WrapKernel.of(spec, fma);
        double low = Math.max(shortReduction.maxLow(), scaledLow(spec, kernel, maxLow));
        double wrapping = divideUp(wrapError(spec, wrap, low), period / 2);
        double narrowing = spec.precision().equals(TYPE) ? 0 : 0x1p-53;
        double rounding = sumUp(SHORT_ERROR, scaling, wrapping, narrowing);

        double relative = addUp(Math.max(near, elsewhere), rounding) * SAFETY;
        double absolute = addUp(multiplyUp(reduction.max(inSteps), spec.step().absUp()), rounding * period) * SAFETY;
        // At half a period the residual's sign picks the end of the interval, so that sign must be right.
        boolean picksEnd = reduction.relativeError(spec.periodValue().log2Ufp() - 2, 1, Cell::stepError) < 1;
        boolean faithful =
                picksEnd && relative < Math.scalb(1.0, -spec.precision().p() - 1);
        return new RemainderProof(shortReduction, cancellation, kernel, wrap, relative, absolute, faithful);
    }

    /** Checks the kernel's hypotheses, and bounds the low part of its result. */
    private static double scaledLow(Spec spec, RemainderKernel kernel, double maxLow) {
        RangeAnalysis analysis = new RangeAnalysis(new Forms(kernel.y().nodes()));
        analysis.setInput(kernel.k(), new Range(0, Math.scalb(1.0, spec.n()), 0));
        analysis.setInput(kernel.u().hi(), Range.upTo(TYPE, addUp(2, maxLow)));
        analysis.setInput(kernel.u().lo(), Range.upTo(TYPE, maxLow));
        requireSound(analysis);
        return analysis.range(kernel.y().lo()).upper();
    }

    private static double wrapError(Spec spec, WrapKernel wrap, double low) {
        Forms forms = new Forms(wrap.sum().nodes());
        RangeAnalysis analysis = new RangeAnalysis(forms);
        // With no borrow, every step passes y on unchanged.
        analysis.setInput(wrap.borrow(), Range.of(Dyadic.ONE));
        analysis.setInput(
                wrap.y().hi(), Range.upTo(TYPE, addUp(spec.periodValue().absUp() / 2 * SAFETY, low)));
        analysis.setInput(wrap.y().lo(), Range.upTo(TYPE, low));
        requireSound(analysis);
        Polynomial truth =
                forms.sum(wrap.y().nodes()).plus(forms.of(wrap.borrow()).times(spec.periodValue()));
        return analysis.bound(forms.sum(wrap.sum().nodes()).minus(truth));
    }

    /** These kernels add an integer to a fraction, and a period to half of one, so no parameter can break them. */
    private static void requireSound(RangeAnalysis analysis) {
        analysis.run().ifPresent(step -> {
            throw new IllegalStateException("the step " + step.name() + " of remainder is not exact");
        });
    }
}
