package org.cinch.examples.scheduling;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * A Gantt chart. An XML writer makes the SVG, so names stay text whatever characters they hold.
 *
 * @param title the heading
 * @param rows the name of each row
 * @param bars what is drawn in the rows
 */
public record Gantt(String title, List<String> rows, List<Bar> bars) {
    private static final int ROW_HEIGHT = 24;
    private static final int PLOT_WIDTH = 900;
    private static final int TOP = 40;
    private static final int MARGIN = 24;
    private static final int CHARACTER_WIDTH = 7;

    /**
     * One task.
     *
     * @param row the number of its row
     * @param start when it starts, from 0 on
     * @param end when it ends
     * @param name what it is called; the chart shows that where it fits, and else when the pointer is over the bar
     * @param group a number that it shares with the bars of the same colour
     */
    public record Bar(int row, long start, long end, String name, int group) {}

    /** The chart as an SVG document. */
    public String toSvg() {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            draw(xml);
            xml.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException("writing to a string has failed", impossible);
        }
        return text + "\n";
    }

    private void draw(XMLStreamWriter xml) throws XMLStreamException {
        long horizon = Math.max(1, bars.stream().mapToLong(Bar::end).max().orElse(0));
        double scale = (double) PLOT_WIDTH / horizon;
        int left = MARGIN
                + CHARACTER_WIDTH * rows.stream().mapToInt(String::length).max().orElse(0);
        int bottom = TOP + ROW_HEIGHT * rows.size();
        open(
                xml,
                "svg",
                "width",
                left + PLOT_WIDTH + MARGIN,
                "height",
                bottom + MARGIN,
                "font-family",
                "sans-serif",
                "font-size",
                12);
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        element(xml, "rect", "", "width", "100%", "height", "100%", "fill", "white");
        element(xml, "text", title, "x", left, "y", TOP - 16, "font-size", 16);
        for (long time = 0; time <= horizon; time += tickDistance(horizon)) {
            double x = left + scale * time;
            element(xml, "line", "", "x1", x, "x2", x, "y1", TOP, "y2", bottom, "stroke", "#ddd");
            element(xml, "text", Long.toString(time), "x", x, "y", bottom + 16, "text-anchor", "middle");
        }
        for (int row = 0; row < rows.size(); row++) {
            element(xml, "text", rows.get(row), "x", left - 8, "y", TOP + ROW_HEIGHT * row + 16, "text-anchor", "end");
        }
        for (Bar bar : bars) {
            double x = left + scale * bar.start;
            double width = scale * (bar.end - bar.start);
            int y = TOP + ROW_HEIGHT * bar.row;
            open(
                    xml,
                    "rect",
                    "x",
                    x,
                    "y",
                    y + 2,
                    "width",
                    width,
                    "height",
                    ROW_HEIGHT - 4,
                    "fill",
                    colour(bar.group),
                    "stroke",
                    "#444");
            element(xml, "title", bar.name + ": " + bar.start + " to " + bar.end);
            xml.writeEndElement();
            if (CHARACTER_WIDTH * bar.name.length() <= width) {
                element(xml, "text", bar.name, "x", x + width / 2, "y", y + 16, "text-anchor", "middle");
            }
        }
        xml.writeEndElement();
    }

    /** The least of 1, 2, 5, 10 and so on that gives at most 13 ticks. */
    private static long tickDistance(long horizon) {
        for (long power = 1; ; power *= 10) {
            for (long distance : new long[] {power, 2 * power, 5 * power}) {
                if (horizon / distance <= 12) {
                    return distance;
                }
            }
        }
    }

    /** Steps of about the golden angle keep the hues of any number of groups apart. */
    private static String colour(int group) {
        return "hsl(" + Math.floorMod(210 + 137 * group, 360) + ", 65%, " + (group % 2 == 0 ? 80 : 68) + "%)";
    }

    private static void element(XMLStreamWriter xml, String name, String text, Object... attributes)
            throws XMLStreamException {
        open(xml, name, attributes);
        // XML has no way to write these characters, not even escaped.
        xml.writeCharacters(text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD"));
        xml.writeEndElement();
    }

    private static void open(XMLStreamWriter xml, String name, Object... attributes) throws XMLStreamException {
        xml.writeStartElement(name);
        for (int index = 0; index < attributes.length; index += 2) {
            Object value = attributes[index + 1];
            xml.writeAttribute(
                    attributes[index].toString(),
                    value instanceof Double number ? String.format(Locale.ROOT, "%.1f", number) : value.toString());
        }
    }
}
