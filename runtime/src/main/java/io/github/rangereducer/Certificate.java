package io.github.rangereducer;

import java.util.List;

/**
 * What the processor proved about a generated class. It is immutable.
 *
 * <p>This is a class with a builder, not a record, so that it can gain accessors without breaking classes that were
 * generated earlier.
 */
public final class Certificate {
    private final double absoluteError;
    private final double stepError;
    private final double relativeError;
    private final double worstCaseDistance;
    private final double worstCaseInput;
    private final int tableBytes;

    private Certificate(Builder builder) {
        absoluteError = builder.absoluteError;
        stepError = builder.stepError;
        relativeError = builder.relativeError;
        worstCaseDistance = builder.worstCaseDistance;
        worstCaseInput = builder.worstCaseInput;
        tableBytes = builder.tableBytes;
    }

    /** {@return a builder, for generated classes to call} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a bound on the error of {@code reduce}, for every finite x} */
    public double absoluteError() {
        return absoluteError;
    }

    /** {@return a bound on the error of {@code reduceInSteps}, for every finite x} */
    public double stepError() {
        return stepError;
    }

    /**
     * {@return a bound on the relative error of {@code reduce} and {@code reduceInSteps}}
     *
     * <p>It holds for finite x with |x/step| ≥ 2<sup>-800</sup>, or 2<sup>-40</sup> for {@link Format#BINARY32}. It is
     * infinite where there is no such bound.
     */
    public double relativeError() {
        return relativeError;
    }

    /** {@return w*, the least non-zero distance of x/step from a non-zero integer} */
    public double worstCaseDistance() {
        return worstCaseDistance;
    }

    /** {@return a positive x that attains {@link #worstCaseDistance()}} */
    public double worstCaseInput() {
        return worstCaseInput;
    }

    /** {@return the size of the reduction table in bytes} */
    public int tableBytes() {
        return tableBytes;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Certificate that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Certificate[absoluteError=" + absoluteError
                + ", stepError=" + stepError
                + ", relativeError=" + relativeError
                + ", worstCaseDistance=" + worstCaseDistance
                + ", worstCaseInput=" + worstCaseInput
                + ", tableBytes=" + tableBytes
                + "]";
    }

    private List<Number> values() {
        return List.of(absoluteError, stepError, relativeError, worstCaseDistance, worstCaseInput, tableBytes);
    }

    /** Collects a certificate's values. What is not set claims nothing: a bound is infinite, a worst case is NaN. */
    public static final class Builder {
        private double absoluteError = Double.POSITIVE_INFINITY;
        private double stepError = Double.POSITIVE_INFINITY;
        private double relativeError = Double.POSITIVE_INFINITY;
        private double worstCaseDistance = Double.NaN;
        private double worstCaseInput = Double.NaN;
        private int tableBytes;

        private Builder() {}

        /**
         * Sets {@link Certificate#absoluteError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder absoluteError(double value) {
            absoluteError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#stepError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder stepError(double value) {
            stepError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#relativeError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder relativeError(double value) {
            relativeError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#worstCaseDistance()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder worstCaseDistance(double value) {
            worstCaseDistance = value;
            return this;
        }

        /**
         * Sets {@link Certificate#worstCaseInput()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder worstCaseInput(double value) {
            worstCaseInput = value;
            return this;
        }

        /**
         * Sets {@link Certificate#tableBytes()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder tableBytes(int value) {
            tableBytes = value;
            return this;
        }

        /** {@return a certificate with the values set so far} */
        public Certificate build() {
            return new Certificate(this);
        }
    }
}
