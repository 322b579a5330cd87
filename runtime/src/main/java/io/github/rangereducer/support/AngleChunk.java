package io.github.rangereducer.support;

/**
 * Scratch for a chunk of a phase's angles and their functions. The kernels use scratch of their own meanwhile. It is a
 * plain array of arrays, as {@link ScratchPool} asks.
 */
final class AngleChunk {
    /** The bounds of a {@link Chirp} rest on this. */
    static final int LENGTH = 256;

    // The strips. An angle's parts are those of PhaseKernels.
    static final int HI = 0;
    static final int LO = 1;
    static final int SIN = 2;
    static final int COS = 3;

    /** Where the scratch for words has its list. */
    static final int LIST = 2 * LENGTH;

    private static final ScratchPool<double[][]> POOL = new ScratchPool<>();
    private static final ScratchPool<long[]> WORDS = new ScratchPool<>();

    private AngleChunk() {}

    static double[][] borrow() {
        double[][] chunk = POOL.take();
        if (chunk == null) {
            chunk = new double[COS + 1][LENGTH];
            POOL.keep(chunk);
        }
        return chunk;
    }

    static void release(double[][] chunk) {
        POOL.release(chunk);
    }

    /** Has room for two {@linkplain PhaseWords words} of each angle, and then for a list that names each twice. */
    static long[] borrowWords() {
        long[] words = WORDS.take();
        if (words == null) {
            words = new long[LIST + 2 * LENGTH];
            WORDS.keep(words);
        }
        return words;
    }

    static void release(long[] words) {
        WORDS.release(words);
    }

    /** Fills the strips of the waveform's functions from the angles, with NaN for a value in doubt. */
    static void evaluate(PhaseKernels kernels, Waveform wave, double[][] chunk, int count) {
        if (wave == Waveform.COS_SIN) {
            kernels.sinCos(chunk[HI], chunk[LO], chunk[SIN], chunk[COS], 0, count);
        } else if (wave == Waveform.COS) {
            kernels.cos(chunk[HI], chunk[LO], chunk[COS], 0, count);
        } else {
            kernels.sin(chunk[HI], chunk[LO], chunk[SIN], 0, count);
        }
    }

    /** Returns the count if there is none. A sum of sines is NaN only if one of them is, and is quicker to test. */
    static int nextNaN(double[] v, int from, int count) {
        if (from < count && Double.isNaN(v[from])) {
            return from;
        }
        int i = from;
        for (; i < count - 7; i += 8) {
            if (Double.isNaN(
                    ((v[i] + v[i + 1]) + (v[i + 2] + v[i + 3])) + ((v[i + 4] + v[i + 5]) + (v[i + 6] + v[i + 7])))) {
                break;
            }
        }
        while (i < count && !Double.isNaN(v[i])) {
            i++;
        }
        return i;
    }

    static double[] strip(double[][] chunk, TrigFunction function) {
        return chunk[function == TrigFunction.COS ? COS : SIN];
    }
}
