package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;

import io.github.rangereducer.support.RuntimeVersion;
import io.github.rangereducer.testing.OtherRuntime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OtherRuntimeTest {
    @Test
    void theLibraryFailsWhenItLoadsWithBothVersionsAndTheCure() {
        for (String version : List.of(OtherRuntime.NEWER, OtherRuntime.OLDER)) {
            ClassLoader loader = new OtherRuntime(version, Map.of());
            LinkageError error =
                    assertThrowsExactly(LinkageError.class, () -> Class.forName(Periods.class.getName(), true, loader));
            assertEquals(
                    "rangereducer-library is " + RuntimeVersion.loaded() + ", but rangereducer-runtime is " + version
                            + ". Use the same version of both.",
                    error.getMessage());
        }
    }
}
