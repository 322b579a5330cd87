package io.github.rangereducer.standalone;

import java.util.Map;

/** Loads compiled classes with nothing but the JDK behind them. */
final class JdkOnly extends ClassLoader {
    private final Map<String, byte[]> classes;

    JdkOnly(Map<String, byte[]> classes) {
        super(getPlatformClassLoader());
        this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
