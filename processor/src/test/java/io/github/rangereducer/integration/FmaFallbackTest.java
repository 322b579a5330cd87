package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two variants differ in the last bits of {@code lo}, which tells which of them a JVM has picked. */
class FmaFallbackTest {
    private static final Source PROBE = Demo.file("demo.Probe", """
            import java.util.Arrays;

            public class Probe {
                @RangeReducer interface Fma extends DoubleTrig {}
                @RangeReducer(fma = false) interface Dekker extends DoubleTrig {}
                @RangeReducer(fmaFallback = true) interface Either extends DoubleTrig {}

                public static void main(String[] arguments) {
                    print(Probe_FmaImpl.INSTANCE);
                    print(Probe_DekkerImpl.INSTANCE);
                    print(Probe_EitherImpl.INSTANCE);
                }

                static <T extends DoubleReducer & DoubleTrig> void print(T reducer) {
                    double[] x = new double[300];
                    Arrays.setAll(x, i -> Math.scalb(1 + i / 301.0, 3 * i));
                    double[] lo = new double[x.length];
                    reducer.reduce(x, new int[x.length], new double[x.length], lo);
                    System.out.println(Arrays.stream(x).mapToObj(reducer::reduce).toList().hashCode()
                            + " " + Arrays.hashCode(lo));

                    double[] sines = new double[x.length];
                    reducer.sin(x, sines);
                    System.out.println(Arrays.hashCode(Arrays.stream(x).map(reducer::tan).toArray())
                            + " " + Arrays.hashCode(sines));
                }
            }""");

    @TempDir
    static Path folder;

    private static Project project;

    @BeforeAll
    static void compile() throws IOException {
        project = new Project(folder, List.of(PROBE));
        assertEquals(Build.SILENT, project.javac());
    }

    @Test
    void followsTheHardwareByDefault() throws Exception {
        String useFma = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue();
        assertPicks(Boolean.parseBoolean(useFma), List.of());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            false, -XX:-UseFMA
            false, -Drangereducer.fma=false
            true,  -Drangereducer.fma=true -XX:-UseFMA
            false, --limit-modules java.base
            true,  --limit-modules java.base -Drangereducer.fma=true
            """)
    void picksAVariant(boolean fma, String options) throws Exception {
        assertPicks(fma, Arrays.asList(options.split(" ", -1)));
    }

    private static void assertPicks(boolean fma, List<String> options) throws Exception {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of("-cp", ClassPaths.join(project.classes(), Javac.runtimePath()), "demo.Probe"));
        List<String> lines = Jvm.run(folder, arguments).lines().toList();
        List<String> withFma = lines.subList(0, 2);
        List<String> withDekker = lines.subList(2, 4);

        assertNotEquals(withFma.get(0), withDekker.get(0), "the probe cannot tell the variants apart");
        assertEquals(withFma.get(1), withDekker.get(1), "correctly rounded results");
        assertEquals(fma ? withFma : withDekker, lines.subList(4, 6));
    }
}
