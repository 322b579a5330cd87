package io.github.rangereducer.support;

/** Tells whether {@link Math#fma} is a machine instruction here. Where it is not, it is thousands of times slower. */
public final class HardwareFma {
    private static final String PROPERTY = "rangereducer.fma";

    private HardwareFma() {}

    /**
     * Returns the system property {@code rangereducer.fma} if it is set and may be read, and otherwise HotSpot's
     * {@code UseFMA} flag. Where the JVM cannot be asked, as without the module {@code jdk.management}, the answer is
     * false.
     *
     * @return whether to use {@code Math.fma}
     * @throws IllegalArgumentException if the property is neither {@code true} nor {@code false}
     */
    public static boolean isAvailable() {
        String override = JvmSettings.booleanProperty(PROPERTY);
        return Boolean.parseBoolean(override.isEmpty() ? JvmSettings.flag("UseFMA") : override);
    }
}
