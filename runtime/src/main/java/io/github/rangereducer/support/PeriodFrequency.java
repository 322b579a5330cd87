package io.github.rangereducer.support;

import java.math.BigInteger;

/** The inverse of a period. */
final class PeriodFrequency extends Frequency {
    private final ExactPeriod period;
    private final AccurateTrig accurate;

    PeriodFrequency(ExactPeriod period) {
        this.period = period;
        accurate = AccurateTrig.of(period);
    }

    @Override
    BigInteger scaled(int scale) {
        return period.frequency(scale);
    }

    @Override
    BigInteger cycle() {
        return period.numerator();
    }

    @Override
    double sample(TrigFunction function, long index, double phase, ResultFormat format) {
        // With no phase, the accurate path is much quicker beside a zero.
        if (phase == 0) {
            return withNoPhase(function == TrigFunction.COS, index, format);
        }
        if (format == ResultFormat.BINARY32) {
            return function == TrigFunction.COS
                    ? accurate.sampleCosToFloat(index, phase)
                    : accurate.sampleSinToFloat(index, phase);
        }
        return function == TrigFunction.COS ? accurate.sampleCos(index, phase) : accurate.sampleSin(index, phase);
    }

    private double withNoPhase(boolean isCosine, long index, ResultFormat format) {
        if (format == ResultFormat.BINARY32) {
            return isCosine ? accurate.cosToFloat(index) : accurate.sinToFloat(index);
        }
        return isCosine ? accurate.cos(index) : accurate.sin(index);
    }
}
