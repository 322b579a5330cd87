package io.github.rangereducer.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Describes this machine, as far as it can be told without native code. */
final class Hardware {
    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

    private Hardware() {}

    static String describe() throws IOException {
        List<String> info = Files.isReadable(CPU_INFO) ? Files.readAllLines(CPU_INFO) : List.of();
        String cpu = field(info, "model name")
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .orElse("An unnamed CPU");
        // Virtual machines often hide the product name, but not the generation.
        String generation = field(info, "cpu family")
                .flatMap(family -> field(info, "model").map(model -> " (family " + family + ", model " + model + ")"))
                .orElse("");
        List<String> flags = List.of(field(info, "flags").orElse("").split(" ", -1));
        String vectors = flags.contains("avx512f") ? " with AVX-512" : flags.contains("avx2") ? " with AVX2" : "";
        String cores = Runtime.getRuntime().availableProcessors() + (flags.contains("hypervisor") ? " virtual" : "");
        return cpu + generation + vectors + ", " + cores + " cores, " + System.getProperty("os.name") + " on "
                + System.getProperty("os.arch");
    }

    private static Optional<String> field(List<String> info, String name) {
        return info.stream()
                .map(line -> line.split(":", 2))
                .filter(pair -> pair.length == 2 && pair[0].strip().equals(name))
                .map(pair -> pair[1].strip())
                .findFirst();
    }
}
