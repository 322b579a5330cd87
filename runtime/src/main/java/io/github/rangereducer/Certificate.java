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
    private final double maxResidual;
    private final double wrapRelativeError;
    private final double wrapExcess;
    private final double trigUlps;
    private final double fastTrigError;
    private final double trigRelativeError;
    private final double wideAbsoluteError;
    private final double wideStepError;
    private final double divisionError;
    private final double fastInverseError;

    private Certificate(Builder builder) {
        absoluteError = builder.absoluteError;
        stepError = builder.stepError;
        relativeError = builder.relativeError;
        worstCaseDistance = builder.worstCaseDistance;
        worstCaseInput = builder.worstCaseInput;
        tableBytes = builder.tableBytes;
        maxResidual = builder.maxResidual;
        wrapRelativeError = builder.wrapRelativeError;
        wrapExcess = builder.wrapExcess;
        trigUlps = builder.trigUlps;
        fastTrigError = builder.fastTrigError;
        trigRelativeError = builder.trigRelativeError;
        wideAbsoluteError = builder.wideAbsoluteError;
        wideStepError = builder.wideStepError;
        divisionError = builder.divisionError;
        fastInverseError = builder.fastInverseError;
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

    /** {@return a bound on the size of the true residual of {@code reduce}, in steps; it is a little over 1/2} */
    public double maxResidual() {
        return maxResidual;
    }

    /**
     * {@return a bound on the relative error of {@code remainder} and {@code mod} before their last rounding}
     *
     * <p>It is zero where they are correctly rounded, since it is then the true value that rounds.
     */
    public double wrapRelativeError() {
        return wrapRelativeError;
    }

    /**
     * {@return how far {@code remainder} and {@code mod} may be off beyond 1 ulp, modulo the period}
     *
     * <p>It is zero for every generated class, since they are always under 1 ulp.
     */
    public double wrapExcess() {
        return wrapExcess;
    }

    /** {@return a bound on the error of sin, cos and tan in ulps: 1/2 or 1, and infinite if the class has none} */
    public double trigUlps() {
        return trigUlps;
    }

    /**
     * {@return a bound on the error of the fast path's sine and cosine, before their last rounding}
     *
     * <p>The bound for its tangent t is this times 1 + t<sup>2</sup>. It holds wherever the fast path's result stands.
     */
    public double fastTrigError() {
        return fastTrigError;
    }

    /**
     * {@return a bound on the relative error of sin, cos and tan before their last rounding}
     *
     * <p>It is infinite unless the rounding is {@link Rounding#FAITHFUL}.
     */
    public double trigRelativeError() {
        return trigRelativeError;
    }

    /**
     * {@return a bound on the error of {@code reduce}, for every {@code long} and every pair of finite doubles}
     *
     * <p>It is infinite if the class has no such form.
     */
    public double wideAbsoluteError() {
        return wideAbsoluteError;
    }

    /**
     * {@return a bound on the error of {@code reduceInSteps}, for every {@code long} and every pair of finite doubles}
     *
     * <p>It is infinite if the class has no such form.
     */
    public double wideStepError() {
        return wideStepError;
    }

    /**
     * {@return a bound on the error of {@code divide}, relative to x}
     *
     * <p>It is infinite if the class has no such method.
     */
    public double divisionError() {
        return divisionError;
    }

    /**
     * {@return a bound on the relative error of the fast paths of {@code asin}, {@code acos}, {@code atan} and
     * {@code atan2}, before they round}
     *
     * <p>A result stands only if this leaves no doubt of the nearest value. It is infinite if the class has none of them.
     */
    public double fastInverseError() {
        return fastInverseError;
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
                + ", maxResidual=" + maxResidual
                + ", wrapRelativeError=" + wrapRelativeError
                + ", wrapExcess=" + wrapExcess
                + ", trigUlps=" + trigUlps
                + ", fastTrigError=" + fastTrigError
                + ", trigRelativeError=" + trigRelativeError
                + ", wideAbsoluteError=" + wideAbsoluteError
                + ", wideStepError=" + wideStepError
                + ", divisionError=" + divisionError
                + ", fastInverseError=" + fastInverseError
                + "]";
    }

    private List<Number> values() {
        return List.of(
                absoluteError,
                stepError,
                relativeError,
                worstCaseDistance,
                worstCaseInput,
                tableBytes,
                maxResidual,
                wrapRelativeError,
                wrapExcess,
                trigUlps,
                fastTrigError,
                trigRelativeError,
                wideAbsoluteError,
                wideStepError,
                divisionError,
                fastInverseError);
    }

    /** Collects a certificate's values. What is not set claims nothing: a bound is infinite, a worst case is NaN. */
    public static final class Builder {
        private double absoluteError = Double.POSITIVE_INFINITY;
        private double stepError = Double.POSITIVE_INFINITY;
        private double relativeError = Double.POSITIVE_INFINITY;
        private double worstCaseDistance = Double.NaN;
        private double worstCaseInput = Double.NaN;
        private int tableBytes;
        private double maxResidual = Double.POSITIVE_INFINITY;
        private double wrapRelativeError = Double.POSITIVE_INFINITY;
        private double wrapExcess = Double.POSITIVE_INFINITY;
        private double trigUlps = Double.POSITIVE_INFINITY;
        private double fastTrigError = Double.POSITIVE_INFINITY;
        private double trigRelativeError = Double.POSITIVE_INFINITY;
        private double wideAbsoluteError = Double.POSITIVE_INFINITY;
        private double wideStepError = Double.POSITIVE_INFINITY;
        private double divisionError = Double.POSITIVE_INFINITY;
        private double fastInverseError = Double.POSITIVE_INFINITY;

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

        /**
         * Sets {@link Certificate#maxResidual()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder maxResidual(double value) {
            maxResidual = value;
            return this;
        }

        /**
         * Sets {@link Certificate#wrapRelativeError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder wrapRelativeError(double value) {
            wrapRelativeError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#wrapExcess()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder wrapExcess(double value) {
            wrapExcess = value;
            return this;
        }

        /**
         * Sets {@link Certificate#trigUlps()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder trigUlps(double value) {
            trigUlps = value;
            return this;
        }

        /**
         * Sets {@link Certificate#fastTrigError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder fastTrigError(double value) {
            fastTrigError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#trigRelativeError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder trigRelativeError(double value) {
            trigRelativeError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#wideAbsoluteError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder wideAbsoluteError(double value) {
            wideAbsoluteError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#wideStepError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder wideStepError(double value) {
            wideStepError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#divisionError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder divisionError(double value) {
            divisionError = value;
            return this;
        }

        /**
         * Sets {@link Certificate#fastInverseError()}.
         *
         * @param value the value
         * @return this builder
         */
        public Builder fastInverseError(double value) {
            fastInverseError = value;
            return this;
        }

        /** {@return a certificate with the values set so far} */
        public Certificate build() {
            return new Certificate(this);
        }
    }
}
