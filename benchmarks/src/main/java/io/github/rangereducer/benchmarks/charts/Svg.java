package io.github.rangereducer.benchmarks.charts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringWriter;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The look that the charts share, and their file format. */
final class Svg {
    /** Colour-blind readers can tell these two apart. */
    static final Color OURS = new Color(0x0072B2);

    static final Color THEIRS = new Color(0xE69F00);

    private static final int WIDTH = 760;

    private Svg() {}

    static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    /** The background is opaque, so that a chart reads alike on a light page and a dark one. */
    static StandardChartTheme theme() {
        StandardChartTheme theme = new StandardChartTheme("manual");
        theme.setExtraLargeFont(font(Font.BOLD, 15));
        theme.setLargeFont(font(Font.PLAIN, 13));
        theme.setRegularFont(font(Font.PLAIN, 12));
        theme.setPlotBackgroundPaint(Color.WHITE);
        theme.setPlotOutlinePaint(Color.WHITE);
        theme.setDomainGridlinePaint(Color.LIGHT_GRAY);
        theme.setRangeGridlinePaint(Color.LIGHT_GRAY);
        return theme;
    }

    static byte[] of(Supplier<JFreeChart> chart, int height) throws IOException {
        System.setProperty("java.awt.headless", "true");
        try {
            return draw(chart.get(), height);
        } catch (LinkageError | InternalError | ParserConfigurationException e) {
            throw new IOException("Cannot draw a chart. It needs a JDK with AWT, and a font: " + e.getMessage(), e);
        }
    }

    private static byte[] draw(JFreeChart chart, int height) throws IOException, ParserConfigurationException {
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(1);
        SVGGraphics2D graphics = new SVGGraphics2D(context, /* textAsShapes= */ false);
        chart.setPadding(new RectangleInsets(8, 4, 4, 4));
        chart.draw(graphics, new Rectangle(WIDTH, height));

        Element root = graphics.getRoot();
        root.setAttribute("width", Integer.toString(WIDTH));
        root.setAttribute("height", Integer.toString(height));
        root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
        StringWriter text = new StringWriter();
        graphics.stream(root, text, /* useCss= */ false, /* escaped= */ false);
        // Text is placed by the widths of DejaVu Sans, which Verdana nearly shares.
        return text.toString()
                .replace("\"sans-serif\"", "\"DejaVu Sans, Verdana, sans-serif\"")
                .replaceAll("\\s*\\R\\s*(/?>)", "$1")
                .replace("><", ">\n<")
                .getBytes(UTF_8);
    }
}
