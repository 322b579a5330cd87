package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.processor.RangeReducerProcessor;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The JVM is the judge: a field gets the warning exactly if touching the generated class first breaks it. */
class InitializationCycleTest {
    private static final String HOUR = " default int hour() { return 0; } ";

    /** A file with a reducer Day, in which Day.X is a constant. $ stands for the package. */
    record Case(boolean cyclic, String body) {
        String home() {
            return "cycle" + CASES.indexOf(this);
        }

        Source source() {
            return Demo.file(home() + ".File", body.replace("$", home()));
        }
    }

    static final List<Case> CASES = List.of(
            day(true, "Day X = DayImpl.INSTANCE;" + HOUR),
            day(true, "Object X = $.DayImpl.INSTANCE.mod(1); private void helper() {}"),
            day(true, "Day X = make(); static Day make() { return DayImpl.INSTANCE; }" + HOUR),
            day(true, "Day X = Holder.DAY; class Holder { static final Day DAY = DayImpl.INSTANCE; }" + HOUR),
            new Case(
                    true,
                    "import static $.DayImpl.INSTANCE; @RangeReducer interface Day { Day X = INSTANCE;" + HOUR + "}"),
            new Case(
                    true,
                    "interface Base { Base X = DayImpl.INSTANCE;" + HOUR
                            + "} @RangeReducer interface Day extends Base {}"),
            day(false, "Day X = DayImpl.INSTANCE; static int hours() { return 24; }"),
            new Case(
                    false,
                    "interface Base {" + HOUR
                            + "} @RangeReducer interface Day extends Base { Day X = DayImpl.INSTANCE; }"),
            day(
                    false,
                    "java.util.function.Supplier<Day> X = () -> DayImpl.INSTANCE; Object Y = DayImpl.class;"
                            + " Object Z = new Object() { Day get() { return DayImpl.INSTANCE; } };"
                            + " Object W = cycle0.Other.INSTANCE;"
                            + " static Day instance() { return DayImpl.INSTANCE; }" + HOUR));

    private static final Source OTHER =
            Demo.file("cycle0.Other", "public interface Other { Object INSTANCE = new Object(); }");
    private static final Compiled COMPILED = Javac.compile(
            List.of(),
            Stream.concat(CASES.stream().map(Case::source), Stream.of(OTHER)).toList());
    private static final Source CYCLIC = CASES.get(0).source();

    @TempDir
    Path folder;

    private static Case day(boolean cyclic, String members) {
        return new Case(cyclic, "@RangeReducer interface Day { " + members + " }");
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void warnsExactlyWhereTheCycleIs(Case example) throws ReflectiveOperationException {
        assertTrue(COMPILED.succeeded(), COMPILED::toString);
        assertEquals(example.cyclic(), breaksIfTheClassComesFirst(example.home()));
        Source source = example.source();
        List<String> places = COMPILED.diagnostics().stream()
                .filter(warning -> warning.getSource() != null
                        && warning.getSource()
                                .toUri()
                                .equals(source.toFileObject().toUri()))
                .map(warning -> source.text().substring((int) warning.getPosition(), (int) warning.getPosition() + 3))
                .toList();
        assertEquals(example.cyclic() ? List.of("X =") : List.of(), places, COMPILED::toString);
    }

    @Test
    void givesTheCureUnderAWrappedEnvironment() {
        Compiled compiled = Javac.compile(
                Demo.PROCESS_ONLY, List.of(new WrappedProcessor(ProcessingEnvironment::getFiler)), List.of(CYCLIC));
        assertEquals(1, compiled.diagnostics().size(), compiled::toString);
        String warning = compiled.diagnostics().get(0).getMessage(Locale.ROOT);
        assertTrue(warning.startsWith("[RangeReducer] Day.X reads DayImpl.INSTANCE"), warning);
        assertTrue(warning.contains("a static method"), warning);
    }

    @Test
    void canBeSuppressed() throws IOException {
        String suppression = "@SuppressWarnings({\"unused\", \"initialization-cycle\"}) ";
        Source source = Demo.file(
                "demo.File",
                suppression + "@RangeReducer interface A { A X = AImpl.INSTANCE;" + HOUR + "}"
                        + "@RangeReducer interface B { " + suppression + "B X = BImpl.INSTANCE;" + HOUR + "}");
        assertEquals(Build.SILENT, new Project(folder, List.of(source)).javac("-Werror", "-proc:only"));
    }

    @Test
    void ecjCompilesWithoutIt() throws IOException {
        Build build = new Project(folder, List.of(CYCLIC)).ecj(List.of(RangeReducerProcessor.class));
        assertEquals(Build.SILENT, build);
    }

    private static boolean breaksIfTheClassComesFirst(String home) throws ReflectiveOperationException {
        try {
            COMPILED.instance(home + ".DayImpl", Object.class);
        } catch (ExceptionInInitializerError e) {
            return e.getCause() instanceof NullPointerException;
        }
        Field constant = COMPILED.load(home + ".Day").getField("X");
        constant.setAccessible(true);
        return constant.get(null) == null;
    }
}
