package io.github.rangereducer.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A package of the processor uses only those before it. */
class PackageOrderTest {
    private static final String ROOT = PackageOrderTest.class.getPackageName();

    private static final List<String> ORDER = List.of(
            "number",
            "period",
            "spec",
            "table",
            "ir",
            "analysis",
            "logic",
            "reduce",
            "wrap",
            "trig",
            "inverse",
            "oscillator",
            "phase",
            "certify",
            "design",
            "lower",
            "embed",
            "embed.index",
            "emit",
            "export");

    /** These come last, and do not use each other. */
    private static final List<String> FRONT_ENDS = List.of("annotation", "cli");

    @Test
    void noPackageUsesALaterOne() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        JavaClasses processor = new ClassFileImporter()
                .importUrl(RangeReducerProcessor.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation());
        List<String> later = new ArrayList<>(List.of(ROOT));
        FRONT_ENDS.forEach(name -> later.add(ROOT + "." + name));
        List<String> all = new ArrayList<>(later);
        ORDER.forEach(name -> all.addAll(room(name)));
        classes().should().resideInAnyPackage(all.toArray(String[]::new)).check(processor);

        for (String name : FRONT_ENDS) {
            forbid(processor, ROOT + "." + name, later);
        }
        for (int i = ORDER.size() - 1; i >= 0; i--) {
            room(ORDER.get(i)).forEach(name -> forbid(processor, name, later));
            later.addAll(room(ORDER.get(i)));
        }
    }

    @Test
    void theManualListsThemInThatOrder() throws IOException {
        String page = Files.readString(Path.of("..", "docs", "architecture.md"));
        List<String> listed = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|")
                .matcher(page.substring(page.indexOf("| Package |")))
                .results()
                .map(row -> row.group(1))
                .filter(name -> !FRONT_ENDS.contains(name))
                .toList();
        assertTrue(listed.contains("emit"), listed::toString);
        assertEquals(ORDER.subList(0, Math.min(listed.size(), ORDER.size())), listed);
    }

    /** A capability and its contracts use each other. */
    private static List<String> room(String name) {
        return List.of(ROOT + "." + name, ROOT + "." + name + ".contract");
    }

    private static void forbid(JavaClasses processor, String user, List<String> packages) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        packages.stream().filter(name -> !name.equals(user)).toArray(String[]::new))
                .allowEmptyShould(true)
                .check(processor);
    }
}
