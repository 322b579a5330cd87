package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.processor.RangeReducerProcessor;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar's copy of Apfloat is deaf to the settings that a user makes for their own. */
@Tag("broad")
class ApfloatSettingsIT {
    private static final String SETTING = "builderFactory=org.apfloat.internal.LongBuilderFactory";
    private static final List<Source> SOURCES =
            List.of(Demo.file("demo.Ln2", "@RangeReducer(period = \"ln(2)\") interface Ln2 {}"));
    private static final Map<String, String> USUAL =
            Javac.compile(Demo.PROCESS_ONLY, SOURCES).generatedSources();
    private static final Path JAR = ClassPaths.of(RangeReducerProcessor.class);

    @TempDir
    Path folder;

    @Test
    void systemPropertiesChangeNothing() throws IOException, InterruptedException {
        assertGeneratesAsUsual(List.of("-Dapfloat." + SETTING, "-Dapfloat.defaultRadix=many"), JAR.toString());
    }

    @Test
    void aPropertiesFileChangesNothing() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("apfloat.properties"), SETTING);
        assertGeneratesAsUsual(List.of(), ClassPaths.join(folder, JAR));
    }

    private void assertGeneratesAsUsual(List<String> jvmOptions, String processorPath)
            throws IOException, InterruptedException {
        Project project = new Project(folder, SOURCES);
        List<String> command = new ArrayList<>(jvmOptions);
        command.addAll(List.of("-m", "jdk.compiler/com.sun.tools.javac.Main"));
        command.addAll(
                project.arguments(List.of(RangeReducerProcessor.class), "-proc:only", "-processorpath", processorPath));
        Jvm.run(folder, command);
        assertEquals(USUAL.get("demo.Ln2Impl"), project.generatedSources().get("demo.Ln2Impl"));
    }
}
