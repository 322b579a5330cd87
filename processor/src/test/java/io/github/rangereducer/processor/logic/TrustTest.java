package io.github.rangereducer.processor.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** It reads the source, because javac leaves no trace of where a constant came from. */
class TrustTest {
    private static final String UNTRUSTED = "reduce|wrap|trig|oscillator|inverse|phase|design";
    private static final Pattern UNTRUSTED_IMPORT =
            Pattern.compile("import ([\\w.]+\\.processor\\.(?:" + UNTRUSTED + ")\\.[A-Z]\\w*);");

    /** A kernel and its proof would then change together, and so agree on something false. */
    @Test
    void noContractTakesANumberFromAKernelOrFillsAKernelsRecord() throws Exception {
        List<String> faults = new ArrayList<>();
        int imports = 0;
        for (Path contract : contracts()) {
            String source = Files.readString(contract);
            for (Matcher found = UNTRUSTED_IMPORT.matcher(source); found.find(); imports++) {
                for (String use : forbiddenUses(Class.forName(found.group(1)))) {
                    if (source.contains(use)) {
                        faults.add(contract.getFileName() + ": " + use);
                    }
                }
            }
        }

        assertTrue(imports > 0);
        assertEquals(List.of(), faults);
    }

    /** A sentence of a class's Javadoc is a fact that no prover checks. */
    @Test
    void onlyTrustedCodeWritesAClaim() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            List<Path> untrusted = files.filter(file ->
                            file.getParent().getFileName().toString().matches(UNTRUSTED) && Files.isRegularFile(file))
                    .toList();
            assertTrue(untrusted.size() > 10);
            for (Path file : untrusted) {
                assertFalse(
                        Files.readString(file).matches("(?s).*(ir\\.Certificate|implements Capability).*"),
                        file::toString);
            }
        }
    }

    private static List<String> forbiddenUses(Class<?> untrusted) {
        String name = untrusted.getSimpleName();
        List<String> uses = new ArrayList<>(List.of("new " + name + "."));
        if (untrusted.isRecord()) {
            uses.add("new " + name + "(");
        }
        for (Field field : untrusted.getFields()) {
            if (field.getType().isPrimitive()) {
                uses.add(name + "." + field.getName());
            }
        }
        return uses;
    }

    private static List<Path> contracts() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            return files.filter(file -> file.getParent().endsWith("contract")).toList();
        }
    }
}
