package io.github.rangereducer.support;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Tells whether {@link Math#fma} is a machine instruction here. Where it is not, it is thousands of times slower. */
public final class HardwareFma {
    private static final String PROPERTY = "rangereducer.fma";

    private HardwareFma() {}

    /**
     * Returns the system property {@code rangereducer.fma} if it is set, and otherwise HotSpot's {@code UseFMA} flag.
     * Where the JVM cannot be asked, as without the module {@code jdk.management}, the answer is false.
     *
     * @return whether to use {@code Math.fma}
     * @throws IllegalArgumentException if the property is neither {@code true} nor {@code false}
     */
    public static boolean isAvailable() {
        String override = System.getProperty(PROPERTY);
        if (override == null) {
            return askJvm();
        }
        if (!override.equalsIgnoreCase("true") && !override.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(
                    "the system property " + PROPERTY + " must be true or false, but is \"" + override + "\"");
        }
        return Boolean.parseBoolean(override);
    }

    private static boolean askJvm() {
        try {
            return HotSpot.usesFma();
        } catch (LinkageError | IllegalArgumentException | SecurityException unanswerable) {
            return false;
        }
    }

    /** A class of its own, so that {@link HardwareFma} links without the management modules. */
    @AndroidGuarded
    private static final class HotSpot {
        private HotSpot() {}

        static boolean usesFma() {
            HotSpotDiagnosticMXBean bean = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return bean != null
                    && Boolean.parseBoolean(bean.getVMOption("UseFMA").getValue());
        }
    }
}
