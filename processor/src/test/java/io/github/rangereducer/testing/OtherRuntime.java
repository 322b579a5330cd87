package io.github.rangereducer.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.rangereducer.support.RuntimeVersion;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Loads classes beside another version's runtime, whose support package has nothing in common with ours. */
public final class OtherRuntime extends ClassLoader {
    /** It is as long as the real version, so it can take its place in a class file. */
    public static final String NEWER = RuntimeVersion.loaded().replaceAll("\\d", "9");

    /** These releases cannot say which they are. */
    public static final String OLDER = "1.0.0 or 1.1.0";

    private final String version;
    private final Map<String, byte[]> classes;

    /** The classes are those that the tests' own class path lacks. */
    public OtherRuntime(String version, Map<String, byte[]> classes) {
        super(getPlatformClassLoader());
        this.version = version;
        this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes;
        if (name.equals(RuntimeVersion.class.getName()) && version.equals(NEWER)) {
            bytes = new String(read(name), ISO_8859_1)
                    .replace(RuntimeVersion.loaded(), NEWER)
                    .getBytes(ISO_8859_1);
        } else if (name.startsWith(RuntimeVersion.class.getPackageName())) {
            throw new ClassNotFoundException(name);
        } else {
            bytes = classes.containsKey(name) ? classes.get(name) : read(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    private static byte[] read(String name) throws ClassNotFoundException {
        try (InputStream in = getSystemResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
