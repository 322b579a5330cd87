package io.github.rangereducer.integration;

import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;

/** The processor as a build tool loads it: as a service, in a class loader of its own, with nothing cached. */
final class IsolatedProcessor extends URLClassLoader {
    IsolatedProcessor(List<Path> processorPath) throws IOException {
        super(urls(processorPath), ClassLoader.getPlatformClassLoader());
    }

    Compiled process(List<Source> sources) {
        Processor processor =
                ServiceLoader.load(Processor.class, this).findFirst().orElseThrow();
        return Javac.compile(Demo.PROCESS_ONLY, List.of(processor), sources);
    }

    private static URL[] urls(List<Path> paths) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path path : paths) {
            urls.add(path.toUri().toURL());
        }
        return urls.toArray(URL[]::new);
    }
}
