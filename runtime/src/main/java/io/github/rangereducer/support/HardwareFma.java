package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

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
        String override = override();
        if (override == null) {
            return askJvm();
        }
        if (!override.equalsIgnoreCase("true") && !override.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(
                    "the system property " + PROPERTY + " must be true or false, but is \"" + override + "\"");
        }
        return Boolean.parseBoolean(override);
    }

    private static @Nullable String override() {
        try {
            return System.getProperty(PROPERTY);
        } catch (SecurityException forbidden) {
            return null;
        }
    }

    /** By reflection, so that this compiles and links wherever it is embedded, even without the management modules. */
    private static boolean askJvm() {
        try {
            Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
            Object bean = Class.forName("java.lang.management.ManagementFactory")
                    .getMethod("getPlatformMXBean", Class.class)
                    .invoke(null, type);
            if (bean == null) {
                return false;
            }
            Object option = type.getMethod("getVMOption", String.class).invoke(bean, "UseFMA");
            return "true".equals(option.getClass().getMethod("getValue").invoke(option));
        } catch (ReflectiveOperationException | LinkageError | SecurityException unanswerable) {
            return false;
        }
    }
}
