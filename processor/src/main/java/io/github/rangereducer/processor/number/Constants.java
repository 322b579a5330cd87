package io.github.rangereducer.processor.number;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Real constants, as the same bits on every call. */
public final class Constants {
    /** Periods are evaluated to this many bits at first. */
    public static final int USUAL_BITS = 1792;

    /** One evaluation at this precision serves every usual request for pi. */
    private static final int USUAL_PI_BITS = USUAL_BITS + 2;

    private static final Map<Integer, Dyadic> PI = new ConcurrentHashMap<>();
    private static final Map<Integer, Dyadic> E = new ConcurrentHashMap<>();

    private Constants() {}

    /** Pi with a relative error below 2^-bits. */
    public static Dyadic pi(int bits) {
        return PI.computeIfAbsent(Math.max(bits + 2, USUAL_PI_BITS), Apfloats::pi)
                .round(bits + 2);
    }

    /** Euler's number with a relative error below 2^-bits. */
    public static Dyadic e(int bits) {
        return E.computeIfAbsent(bits + 2, significant -> Apfloats.exp(Dyadic.ONE, significant));
    }
}
