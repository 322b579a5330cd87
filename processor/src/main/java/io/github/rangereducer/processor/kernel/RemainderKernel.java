package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;

/** Turns whole steps and a residual into the units of x, in double: y = (k + u) * step. */
public record RemainderKernel(Steps steps, Node k, Pair u, Pair y) {
    public static RemainderKernel of(Spec spec, boolean fma) {
        Precision type = Precision.DOUBLE;
        Steps steps = new Steps(fma);
        Node k = Node.input(type, "k");
        Pair u = new Pair(Node.input(type, "uh"), Node.input(type, "ul"));
        Pair sum = steps.fast2Sum("wh", "we", k, u.hi(), "wh + we = k + uh, exact");
        Pair w = new Pair(sum.hi(), steps.let("wl", sum.lo().plus(u.lo()), "wh + wl = k + u"));
        Pair step = Steps.split(type, spec.precision().equals(type) ? "STEP" : "DOUBLE_STEP", spec.step(), "The step");
        return new RemainderKernel(steps, k, u, steps.scale(w, step, "yh + yl = (k + u) * step"));
    }
}
