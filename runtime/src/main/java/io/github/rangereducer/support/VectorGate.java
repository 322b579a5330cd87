package io.github.rangereducer.support;

/**
 * Chooses, chunk by chunk, between a kernel's plain loops and its loops on the Vector API. Both give the same bits.
 *
 * <p>Until C2 has compiled it, a vector loop is hundreds of times slower than a plain one. So a kernel takes its first
 * chunks plainly, then gives the vector loops a small share until they must be compiled, and only then gives them all.
 * The system property {@code rangereducer.vectors} overrides that: {@code true} takes them from the first chunk
 * wherever the module is there, and {@code false} never does.
 */
public final class VectorGate {
    /** The floats in the widest vector. Any vector's length divides this. */
    private static final int MOST_LANES = 16;

    private static final int FIRST_TRIAL = 1 << 16;
    private static final int CHUNKS_PER_TRIAL = 512;
    private static final int OPEN = 1 << 20;
    private static final int SHUT = -1;

    private static final String OVERRIDE = JvmSettings.booleanProperty("rangereducer.vectors");
    private static final boolean MAY_OPEN = !OVERRIDE.equals("false") && hasModule();

    private static final boolean MAY_MIX = OVERRIDE.equals("true") || JvmSettings.isAtLeastJava25();

    /** The chunks so far. Threads may race, and lose some: that only delays the opening. */
    private int chunks = OVERRIDE.equals("true") ? OPEN : 0;

    /** For a generated class, which has one for each kernel. */
    public VectorGate() {}

    /**
     * Cuts a count down to whole vectors, if there is any chance that vector loops run.
     *
     * @param count of elements
     * @return at most 15 fewer
     */
    public static int wholeVectors(int count) {
        return MAY_OPEN ? count & -MOST_LANES : count;
    }

    /**
     * Chooses for one chunk.
     *
     * @param count its elements
     * @return whether the vector loops are to do it
     */
    public boolean admits(int count) {
        if (!MAY_OPEN || count % MOST_LANES != 0) {
            return false;
        }
        int seen = chunks;
        if (seen == OPEN || seen == SHUT) {
            return seen == OPEN;
        }
        boolean isTrial = seen >= FIRST_TRIAL && seen % CHUNKS_PER_TRIAL == 0;
        if (isTrial && !Machine.SUITS) {
            chunks = SHUT;
            return false;
        }
        chunks = seen + 1;
        return isTrial;
    }

    /**
     * Chooses for one chunk of a kernel whose loops mix values of 32 and 64 bits. Those take vectors of half the size.
     * Once JDK 17 has seen two sizes, it boxes the vectors of other loops, which become slower than plain ones.
     *
     * @param count its elements
     * @return whether the vector loops are to do it
     */
    public boolean admitsMixed(int count) {
        return MAY_MIX && admits(count);
    }

    /** By reflection, since Android has no modules. */
    private static boolean hasModule() {
        try {
            Class.forName("jdk.incubator.vector.DoubleVector", false, null);
            return true;
        } catch (ClassNotFoundException | LinkageError | SecurityException absent) {
            return false;
        }
    }

    /** Asking takes tens of milliseconds, so it waits for the first trial. */
    private static final class Machine {
        /**
         * Whether C2 compiles the loops, for x86-64 with AVX2 and FMA. Elsewhere some operations have no
         * instruction.
         */
        static final boolean SUITS = JvmSettings.flag("UseFMA").equals("true")
                && JvmSettings.flag("UseAVX").matches("[2-9]")
                && JvmSettings.flag("MaxVectorSize").matches("16|32|64")
                && JvmSettings.flag("UseCompiler").equals("true")
                && JvmSettings.flag("TieredStopAtLevel").equals("4")
                && !JvmSettings.flag("CompilationMode").startsWith("quick")
                && !JvmSettings.flag("UseJVMCICompiler").equals("true")
                && !String.valueOf(JvmSettings.property("java.vm.info")).contains("client");
    }
}
