package io.github.rangereducer.support;

import java.math.BigInteger;

/** A real number at most {@code error} from {@code center}, both in units of 2^-scale. */
final class Ball {
    final BigInteger center;
    final long error;
    final int scale;

    Ball(BigInteger center, long error, int scale) {
        this.center = center;
        this.error = error;
        this.scale = scale;
    }

    BigInteger lower() {
        return center.subtract(BigInteger.valueOf(error));
    }

    BigInteger upper() {
        return center.add(BigInteger.valueOf(error));
    }
}
