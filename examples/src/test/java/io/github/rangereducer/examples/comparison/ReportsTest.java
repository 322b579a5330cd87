package io.github.rangereducer.examples.comparison;

import static io.github.rangereducer.examples.benchmarks.Inputs.HUGE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The reports, on made-up times: unless a test says otherwise, ours take 1 ns and the peers 10. */
class ReportsTest {
    private static final Case HEADLINE = Case.of(Subject.REDUCE, Subject.COMMONS_REDUCE, HUGE);

    @Test
    void goalsAreMetPartlyMetOrMissed() {
        String page = page(run(17, 1), run(21, 10 / 5.9999), run(25, 20));

        assertContains(page, "| 5, then 6 | 10.0: met | 5.99: 5 met, **6 missed** | 0.5: **missed** |");
        assertContains(page, "against fdlibm `RemPio2` | 30 | n/a |");
    }

    @Test
    void theWorstCaseOfAGoalCounts() {
        Results run = run(17, 1);
        run.measurements().put(Plan.SHORT_ARRAYS.get(2).ours(), new Measurement(2, 0, 0));

        assertContains(page(run), "against our scalar loop | 0.8 | 0.5: **missed** |");
    }

    @Test
    void lossesAreListedWithThePeersError() {
        assertContains(page(run(17, 1)), "No peer was faster");
        assertContains(
                page(run(17, 1), run(25, 20)),
                "| `reduce` | huge | Commons Math `reducePayneHanek` | 2.7e+05 | 10.0 | 0.5 |");
    }

    @Test
    void allocationAndUnsteadyTimesAreShown() {
        Results run = run(17, 1);
        assertContains(page(run), "| Scalar calls, the worst case | 0.000: met |");

        run.measurements().put(HEADLINE.ours(), new Measurement(2, 0.3, 32));
        assertContains(page(run), "| 32.000: **missed** by `reduce/huge` |");
        assertContains(page(run), "| ≈2.0, 10.0 | 5.0 |");
    }

    @Test
    void thePageNamesTheCommandAndTheHardwareButNoPath() {
        String page = page(run(17, 1), run(25, 1));

        assertContains(page, "\nexamples/run benchmark --jdk \"$JDK17\" --jdk \"$JDK25\"\n");
        assertContains(page, "Hardware: Some CPU.");
        assertFalse(page.contains("somewhere"));
    }

    @Test
    void barsAreLogarithmicAndALossPointsLeft() throws Exception {
        String svg = SvgChart.render(List.of(HEADLINE), List.of(run(17, 2.5), run(25, 20)));
        NodeList rectangles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getElementsByTagName("rect");
        Element fourTimes = (Element) rectangles.item(rectangles.getLength() - 2);
        Element half = (Element) rectangles.item(rectangles.getLength() - 1);

        assertEquals(2 * number(half, "width"), number(fourTimes, "width"), 0.2);
        assertEquals(number(half, "x") + number(half, "width"), number(fourTimes, "x"), 0.2);
    }

    private static Results run(int version, double headlineNanos) {
        Jdk jdk = new Jdk(Path.of("somewhere/java"), Runtime.Version.parse(Integer.toString(version)), "Vendor");
        Map<Trial, Measurement> times = new HashMap<>();
        Plan.cases().stream()
                .flatMap(one -> Stream.of(one.ours(), one.baseline()))
                .filter(trial -> trial.runsOn(jdk))
                .forEach(trial ->
                        times.put(trial, new Measurement(trial.subject().isPeer() ? 10 : 1, 0, 0)));
        times.put(HEADLINE.ours(), new Measurement(headlineNanos, 0, 0));
        return new Results(jdk, times, Map.of(Subject.COMMONS_REDUCE, 270_000.0));
    }

    private static String page(Results... runs) {
        return new MarkdownReport(List.of(runs), Timing.DEFAULT, "Some CPU").render();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private static void assertContains(String page, String text) {
        assertTrue(page.contains(text), () -> text + " is not in\n" + page);
    }
}
