package io.github.rangereducer.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HardwareFmaTest {
    private static final String MODULE = "io.github.rangereducer";

    static final class Probe {
        private Probe() {}

        public static void main(String[] args) {
            System.out.print(HardwareFma.isAvailable());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reportsTheFlagOfTheJvm(boolean modular) throws Exception {
        HotSpotDiagnosticMXBean bean = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        assertEquals(bean.getVMOption("UseFMA").getValue(), probe(modular, "-Xshare:auto"));
    }

    @ParameterizedTest
    @CsvSource({
        "false, -XX:-UseFMA, false",
        "false, --limit-modules=java.base, false",
        "true, --limit-modules=java.base, false",
        "false, --limit-modules=java.management, false",
        "false, -Drangereducer.fma=false, false",
        "false, -XX:-UseFMA -Drangereducer.fma=true, true"
    })
    void followsTheOptions(boolean modular, String options, String expected) throws Exception {
        assertEquals(expected, probe(modular, options));
    }

    @Test
    void namesABadProperty() throws Exception {
        String output = probe(false, "-Drangereducer.fma=yes");
        assertTrue(output.contains("rangereducer.fma must be true or false, but is \"yes\""), output);
    }

    private static String probe(boolean modular, String options) throws Exception {
        String main = location(HardwareFma.class);
        String tests = location(Probe.class);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options.split(" ", -1)));
        command.addAll(
                modular
                        ? List.of("-p", main, "--patch-module", MODULE + "=" + tests, "-m")
                        : List.of("-cp", main + File.pathSeparator + tests));
        command.add((modular ? MODULE + "/" : "") + Probe.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }

    private static String location(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }
}
