package org.cinch.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Named series of points as an SVG image that needs no style sheet or script. */
public final class LineChart {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");
    private static final int WIDTH = 720;
    private static final int HEIGHT = 330;
    private static final int LEFT = 96;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 36;
    private static final int BOTTOM = HEIGHT - 46;
    private static final int LETTER_WIDTH = 7;

    private final String xTitle;
    private final String yTitle;
    private final List<Series> series = new ArrayList<>();

    /** A point of a series. It is left out unless both coordinates are finite. */
    public record Point(double x, double y) {}

    private record Series(String name, List<Point> points) {}

    /** An empty chart with the titles of its axes. */
    public LineChart(String xTitle, String yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** Adds a series whose points are joined by straight lines. */
    public LineChart line(String name, List<Point> points) {
        series.add(new Series(name, finite(points)));
        return this;
    }

    /** Adds a series in which each value holds until the next. */
    public LineChart steps(String name, List<Point> points) {
        List<Point> corners = new ArrayList<>();
        for (Point point : finite(points)) {
            if (!corners.isEmpty()) {
                corners.add(new Point(point.x(), corners.get(corners.size() - 1).y()));
            }
            corners.add(point);
        }
        return line(name, corners);
    }

    /** The {@code svg} element, with all names and titles escaped. */
    public String toSvg() {
        Axis across = axis(Point::x);
        Axis upward = axis(Point::y);
        StringBuilder svg = new StringBuilder("<svg xmlns='http://www.w3.org/2000/svg' role='img' viewBox='0 0 " + WIDTH
                + " " + HEIGHT + "' font-family='sans-serif' font-size='12' fill='currentColor'>\n");
        svg.append("<title>" + Html.escape(yTitle + " against " + xTitle) + "</title>\n");
        drawAxes(svg, across, upward);
        int legend = LEFT;
        for (int index = 0; index < series.size(); index++) {
            Series one = series.get(index);
            String colour = COLOURS.get(index % COLOURS.size());
            // Round ends, and a first segment of no length, make a lone point visible.
            svg.append("<path fill='none' stroke-width='2' stroke-linecap='round' stroke='" + colour + "' d='M" + legend
                    + " 14h18");
            String move = "M";
            for (Point point : one.points()) {
                svg.append(move + pixel(x(across, point.x())) + " " + pixel(y(upward, point.y())));
                svg.append(move.equals("M") ? "h0" : "");
                move = "L";
            }
            svg.append("'/>\n").append(text(legend + 24, 18, "start", one.name()));
            legend += 44 + LETTER_WIDTH * one.name().length();
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawAxes(StringBuilder svg, Axis across, Axis upward) {
        for (int tick = 0; tick <= across.steps(); tick++) {
            double x = x(across, across.tick(tick));
            svg.append(gridLine("M" + pixel(x) + " " + TOP + "V" + BOTTOM));
            svg.append(text(x, BOTTOM + 18, "middle", across.label(tick)));
        }
        for (int tick = 0; tick <= upward.steps(); tick++) {
            double y = y(upward, upward.tick(tick));
            svg.append(gridLine("M" + LEFT + " " + pixel(y) + "H" + RIGHT));
            svg.append(text(LEFT - 8, y + 4, "end", upward.label(tick)));
        }
        svg.append(text((LEFT + RIGHT) / 2.0, HEIGHT - 6, "middle", xTitle));
        svg.append("<g transform='rotate(-90)'>" + text(-(TOP + BOTTOM) / 2.0, 14, "middle", yTitle) + "</g>\n");
    }

    private Axis axis(ToDoubleFunction<Point> coordinate) {
        return Axis.covering(series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics());
    }

    private static List<Point> finite(List<Point> points) {
        return points.stream()
                .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                .toList();
    }

    private static double x(Axis axis, double value) {
        return LEFT + axis.share(value) * (RIGHT - LEFT);
    }

    private static double y(Axis axis, double value) {
        return BOTTOM - axis.share(value) * (BOTTOM - TOP);
    }

    private static String gridLine(String path) {
        return "<path stroke='#888' stroke-opacity='.25' d='" + path + "'/>";
    }

    private static String text(double x, double y, String anchor, String words) {
        return "<text x='" + pixel(x) + "' y='" + pixel(y) + "' text-anchor='" + anchor + "'>" + Html.escape(words)
                + "</text>\n";
    }

    private static String pixel(double position) {
        return Numbers.decimals(position, 1);
    }
}
