package io.github.rangereducer.support;

import java.math.BigInteger;

/** A real number at most {@code error} from {@code center}, both in units of 2^-scale. */
record Enclosure(BigInteger center, long error, int scale) {
    BigInteger lower() {
        return center.subtract(BigInteger.valueOf(error));
    }

    BigInteger upper() {
        return center.add(BigInteger.valueOf(error));
    }
}
