package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/** What the user and HotSpot say of this JVM. */
final class JvmSettings {
    private JvmSettings() {}

    /** Returns null for a property that is not set, or that a security manager forbids reading. */
    static @Nullable String property(String name) {
        try {
            return System.getProperty(name);
        } catch (SecurityException forbidden) {
            return null;
        }
    }

    /** Returns "true", "false", or an empty string for a property that is not set. Any other value is refused. */
    static String booleanProperty(String name) {
        String value = property(name);
        if (value == null) {
            return "";
        }
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(
                    "the system property " + name + " must be true or false, but is \"" + value + "\"");
        }
        return String.valueOf(Boolean.parseBoolean(value));
    }

    /**
     * Returns a flag's value, or an empty string if there is no such flag or no way to ask. It works by reflection, so
     * that this compiles and links wherever it is embedded, even without the management modules.
     */
    static String flag(String name) {
        try {
            Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
            Object bean = Class.forName("java.lang.management.ManagementFactory")
                    .getMethod("getPlatformMXBean", Class.class)
                    .invoke(null, type);
            if (bean == null) {
                return "";
            }
            Object option = type.getMethod("getVMOption", String.class).invoke(bean, name);
            return String.valueOf(option.getClass().getMethod("getValue").invoke(option));
        } catch (ReflectiveOperationException | LinkageError | SecurityException unanswerable) {
            return "";
        }
    }

    static boolean isAtLeastJava25() {
        return isAtLeast25(System.getProperty("java.specification.version", ""));
    }

    /** Android has no Runtime.version(), and gives 0.9 as its specification's version. */
    static boolean isAtLeast25(String version) {
        try {
            return Integer.parseInt(version) >= 25;
        } catch (NumberFormatException notAFeatureRelease) {
            return false;
        }
    }
}
