package io.github.rangereducer.support;

/** Lends the scratch memory of array methods. */
public final class ScratchArrays {
    private static final ScratchPool<double[]> DOUBLES = new ScratchPool<>();
    private static final ScratchPool<float[]> FLOATS = new ScratchPool<>();

    private ScratchArrays() {}

    /**
     * Returns scratch doubles for this thread alone, until it releases them.
     *
     * @param length how many are needed
     * @return at least that many, with whatever they last held
     */
    public static double[] borrowDoubles(int length) {
        double[] scratch = DOUBLES.take();
        if (scratch == null || scratch.length < length) {
            scratch = new double[length];
            DOUBLES.keep(scratch);
        }
        return scratch;
    }

    /**
     * Returns scratch floats for this thread alone, until it releases them.
     *
     * @param length how many are needed
     * @return at least that many, with whatever they last held
     */
    public static float[] borrowFloats(int length) {
        float[] scratch = FLOATS.take();
        if (scratch == null || scratch.length < length) {
            scratch = new float[length];
            FLOATS.keep(scratch);
        }
        return scratch;
    }

    /**
     * Gives borrowed doubles back.
     *
     * @param scratch what {@link #borrowDoubles} returned
     */
    public static void release(double[] scratch) {
        DOUBLES.release(scratch);
    }

    /**
     * Gives borrowed floats back.
     *
     * @param scratch what {@link #borrowFloats} returned
     */
    public static void release(float[] scratch) {
        FLOATS.release(scratch);
    }
}
