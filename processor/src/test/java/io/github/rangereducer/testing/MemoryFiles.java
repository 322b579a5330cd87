package io.github.rangereducer.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Keeps the sources and classes that a compiler run writes, by binary name. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    final Map<String, String> sources = new TreeMap<>();
    final Map<String, byte[]> classes = new TreeMap<>();

    MemoryFiles(JavaFileManager delegate) {
        super(delegate);
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
        return a.toUri().equals(b.toUri());
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String name, JavaFileObject.Kind fileKind, FileObject sibling) {
        return new SimpleJavaFileObject(Source.uri(name, fileKind), fileKind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        if (fileKind == Kind.SOURCE) {
                            sources.put(name, toString(UTF_8));
                        } else {
                            classes.put(name, toByteArray());
                        }
                    }
                };
            }

            @Override
            public Writer openWriter() {
                return new OutputStreamWriter(openOutputStream(), UTF_8);
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return sources.get(name);
            }
        };
    }
}
