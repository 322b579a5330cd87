package io.github.rangereducer;

/**
 * Samples of a sine wave whose period is measured in samples, from any index on. {@link RangeReducer} generates
 * implementations for {@link Format#BINARY64}.
 *
 * <p>The sample at an index has the angle 2π·(index/period + phase), so the phase is in turns. Every value is correctly
 * rounded to the array's type, whatever {@link RangeReducer#rounding} says. So nothing drifts, and the samples do not
 * depend on how a stream is cut into blocks.
 *
 * <p>A sine that is exactly zero has the sign of its angle, and is +0 if the angle is zero. A cosine that is exactly zero
 * is +0. A phase that is not finite gives NaN.
 *
 * <p>A method throws before it writes anything: {@link IndexOutOfBoundsException} if the offset or the count is negative
 * or the values do not fit the array, and {@link IllegalArgumentException} if the last index is past {@link
 * Long#MAX_VALUE}.
 */
public interface Oscillator {
    /**
     * Writes the sines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillSin(long first, double phase, double[] out, int offset, int count);

    /**
     * Calls {@link #fillSin(long, double, double[], int, int)} with a phase of 0.
     *
     * @param first the index of the first sample
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillSin(long first, double[] out, int offset, int count);

    /**
     * Writes the sines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillSin(long first, double phase, float[] out, int offset, int count);

    /**
     * Calls {@link #fillSin(long, double, float[], int, int)} with a phase of 0.
     *
     * @param first the index of the first sample
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillSin(long first, float[] out, int offset, int count);

    /**
     * Writes the cosines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillCos(long first, double phase, double[] out, int offset, int count);

    /**
     * Calls {@link #fillCos(long, double, double[], int, int)} with a phase of 0.
     *
     * @param first the index of the first sample
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillCos(long first, double[] out, int offset, int count);

    /**
     * Writes the cosines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillCos(long first, double phase, float[] out, int offset, int count);

    /**
     * Calls {@link #fillCos(long, double, float[], int, int)} with a phase of 0.
     *
     * @param first the index of the first sample
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    void fillCos(long first, float[] out, int offset, int count);

    /**
     * Writes the cosine and then the sine of each of consecutive samples: I/Q pairs, or twiddle factors.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples, which take two elements each
     */
    void fillCosSin(long first, double phase, double[] out, int offset, int count);

    /**
     * Calls {@link #fillCosSin(long, double, double[], int, int)} with a phase of 0.
     *
     * @param first the index of the first sample
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples, which take two elements each
     */
    void fillCosSin(long first, double[] out, int offset, int count);

    /**
     * Writes the cosine and then the sine of each of consecutive samples: I/Q pairs, or twiddle factors.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples, which take two elements each
     */
    void fillCosSin(long first, double phase, float[] out, int offset, int count);

    /**
     * Calls {@link #fillCosSin(long, double, float[], int, int)} with a phase of 0.
     *
     * @param first the index of the first sample
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples, which take two elements each
     */
    void fillCosSin(long first, float[] out, int offset, int count);
}
