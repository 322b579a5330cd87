package io.github.rangereducer.testing;

import java.net.URI;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/**
 * A Java source file held in memory.
 *
 * @param name the qualified name of its top-level type, such as {@code demo.Foo}
 */
public record Source(String name, String text) {
    public static Source of(String name, String... lines) {
        return new Source(name, String.join("\n", lines));
    }

    public JavaFileObject toFileObject() {
        return new SimpleJavaFileObject(uri(name, JavaFileObject.Kind.SOURCE), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    static URI uri(String name, JavaFileObject.Kind kind) {
        return URI.create("memory:///" + name.replace('.', '/') + kind.extension);
    }
}
