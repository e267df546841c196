package org.cinch.benchmarks.solvers;

import java.math.BigDecimal;
import java.util.List;

/** How many runs each contender has solved by each time, as SVG, with time on a logarithmic axis. */
final class Plot {
    private static final int LEFT = 60;
    private static final int RIGHT = 640;
    private static final int TOP = 20;
    private static final int BOTTOM = 380;
    private static final int MOST_GRID_LINES = 10;
    private static final double SHORTEST_SECONDS = 1e-3;

    /** Okabe and Ito's, which the colour-blind can tell apart. Further lines are dashed. */
    private static final List<String> COLOURS =
            List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private final Comparison comparison;
    private final List<Contender> contenders;
    private final int runCount;
    private final int firstDecade;
    private final StringBuilder svg = new StringBuilder();

    private Plot(Comparison comparison, List<Contender> contenders) {
        this.comparison = comparison;
        this.contenders = contenders;
        this.runCount = comparison.runsOf(contenders.get(0)).size();
        double fastest = contenders.stream()
                .flatMap(contender -> comparison.runsOf(contender).stream())
                .mapToDouble(comparison::seconds)
                .min()
                .orElseThrow();
        this.firstDecade =
                (int) Math.floor(Math.log10(Math.min(Math.max(fastest, SHORTEST_SECONDS), comparison.limit() / 10)));
    }

    /** The contenders' names need no escaping, as {@link Contender#parse} allows only plain ones. */
    static String of(Comparison comparison, List<Contender> contenders) {
        return new Plot(comparison, contenders).draw();
    }

    private String draw() {
        int longestName = contenders.stream()
                .mapToInt(contender -> contender.name().length())
                .max()
                .orElseThrow();
        svg.append("<svg xmlns='http://www.w3.org/2000/svg' font-family='sans-serif' font-size='13' width='")
                .append(RIGHT + 110 + 9 * longestName)
                .append("' height='")
                .append(Math.max(BOTTOM + 50, legendHeight(contenders.size())))
                .append("'>\n<rect width='100%' height='100%' fill='white'/>\n");
        drawAxes();
        for (int index = 0; index < contenders.size(); index++) {
            drawLine(index);
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawAxes() {
        String grid = "stroke='#ddd'";
        for (int decade = firstDecade; Math.pow(10, decade) < comparison.limit() / 1.5; decade++) {
            drawTime(BigDecimal.ONE.scaleByPowerOfTen(decade), grid);
        }
        drawTime(BigDecimal.valueOf(comparison.limit()), grid);
        int step = 1;
        for (int turn = 0; runCount > MOST_GRID_LINES * step; turn++) {
            step = turn % 3 == 1 ? step / 2 * 5 : step * 2;
        }
        for (int count = 0; count <= runCount; count += step) {
            path("M" + LEFT + " " + y(count) + "H" + RIGHT, grid);
            text(LEFT - 8, y(count) + 4, "text-anchor='end'", Integer.toString(count));
        }
        path("M" + LEFT + " " + TOP + "V" + BOTTOM + "H" + RIGHT, "stroke='#444'");
        text((LEFT + RIGHT) / 2, BOTTOM + 40, "text-anchor='middle'", "seconds");
        text(-(TOP + BOTTOM) / 2, 18, "text-anchor='middle' transform='rotate(-90)'", "runs solved, of " + runCount);
    }

    private void drawTime(BigDecimal seconds, String grid) {
        long x = x(seconds.doubleValue());
        path("M" + x + " " + TOP + "V" + BOTTOM, grid);
        text(
                x,
                BOTTOM + 18,
                "text-anchor='middle'",
                seconds.stripTrailingZeros().toPlainString());
    }

    private void drawLine(int index) {
        Contender contender = contenders.get(index);
        double[] times = comparison.runsOf(contender).stream()
                .filter(comparison::isSolved)
                .mapToDouble(comparison::seconds)
                .sorted()
                .toArray();
        StringBuilder steps = new StringBuilder("M" + LEFT + " " + BOTTOM);
        for (int solved = 1; solved <= times.length; solved++) {
            steps.append('H').append(x(times[solved - 1])).append('V').append(y(solved));
        }
        String pen = "stroke-width='2' stroke='" + COLOURS.get(index % COLOURS.size()) + "'"
                + (index < COLOURS.size() ? "" : " stroke-dasharray='6 3'");
        path(steps + "H" + RIGHT, pen);
        path("M" + (RIGHT + 16) + " " + legendHeight(index) + "h24", pen);
        text(RIGHT + 46, legendHeight(index) + 4, "", contender.name() + " (" + times.length + ")");
    }

    private static int legendHeight(int index) {
        return TOP + 10 + 20 * index;
    }

    private long x(double seconds) {
        double share = (Math.log10(seconds) - firstDecade) / (Math.log10(comparison.limit()) - firstDecade);
        return Math.round(LEFT + Math.max(0, share) * (RIGHT - LEFT));
    }

    private long y(int count) {
        return Math.round(BOTTOM - (double) count / runCount * (BOTTOM - TOP));
    }

    private void path(String steps, String pen) {
        svg.append("<path fill='none' " + pen + " d='" + steps + "'/>\n");
    }

    private void text(long x, long y, String attributes, String words) {
        svg.append("<text x='" + x + "' y='" + y + "' " + attributes + ">" + words + "</text>\n");
    }
}
