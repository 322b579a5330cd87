package io.github.rangereducer.benchmarks.charts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.jfree.data.xy.XYSeriesCollection;
import org.junit.jupiter.api.Test;

class ErrorChartCommandTest {
    @Test
    void theUsualErrorGrowsToTheWholeSignalAndOursStaysUnderHalfAnUlp() {
        XYSeriesCollection errors = ErrorChartCommand.errors();

        assertTrue(errors.getSeries(0).getMinY() < -14);
        assertTrue(errors.getSeries(0).getMaxY() > -1);
        assertTrue(errors.getSeries(1).getMaxY() <= Math.log10(0x1p-54));
    }
}
