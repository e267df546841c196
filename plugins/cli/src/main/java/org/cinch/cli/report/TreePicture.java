package org.cinch.cli.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A part of the search tree as SVG. Each node is centred over a strip as wide as its share of the drawn leaves. */
final class TreePicture {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 330;
    private static final int MARGIN = 12;
    private static final int TALLEST_LEVEL = 50;
    private static final int DIGITS = 8;

    private final List<Visit> visits;
    private final Map<Visit, Strip> strips = new HashMap<>();
    private final Strip whole = new Strip();
    private final double levelHeight;

    /** Measured in leaves. */
    private static final class Strip {
        int start;
        int width;
        int taken;
        int nodesUnderChildren;
    }

    /** Lays out nodes that come after their parents. */
    TreePicture(List<Visit> visits) {
        this.visits = visits;
        int deepest = visits.stream().mapToInt(visit -> visit.depth).max().orElse(0);
        levelHeight = Math.min(TALLEST_LEVEL, (HEIGHT - 2.0 * MARGIN) / Math.max(1, deepest));
        for (int index = visits.size() - 1; index >= 0; index--) {
            Visit visit = visits.get(index);
            strip(visit).width = Math.max(1, strip(visit).width);
            above(visit).width += strip(visit).width;
            above(visit).nodesUnderChildren += visit.size;
        }
        for (Visit visit : visits) {
            strip(visit).start = above(visit).start + above(visit).taken;
            above(visit).taken += strip(visit).width;
        }
    }

    String toSvg() {
        StringBuilder edges = new StringBuilder();
        StringBuilder nodes = new StringBuilder();
        StringBuilder improving = new StringBuilder();
        for (Visit visit : visits) {
            if (visit.parent != null) {
                edges.append("M" + x(visit.parent) + " " + y(visit.parent) + "L" + x(visit) + " " + y(visit));
            }
            (visit.improved ? improving : nodes).append(circle(visit));
        }
        return "<svg class='tree' role='img' viewBox='0 0 " + WIDTH + " " + HEIGHT + "'><path d='" + edges + "'/>\n"
                + nodes + improving + "</svg>\n";
    }

    private String circle(Visit visit) {
        int hidden = visit.size - 1 - strip(visit).nodesUnderChildren;
        String style = visit.improved ? "improved" : hidden > 0 ? "folded" : "plain";
        return "<circle class='" + style + "' cx='" + x(visit) + "' cy='" + y(visit) + "' r='"
                + (visit.improved ? "4.5" : "2.2") + "'><title>node " + visit.ordinal + ", depth " + visit.depth
                + ", bound " + Numbers.significant(visit.bound, DIGITS)
                + (hidden > 0 ? ", " + hidden + " more below" : "") + "</title></circle>\n";
    }

    private Strip strip(Visit visit) {
        return strips.computeIfAbsent(visit, unused -> new Strip());
    }

    private Strip above(Visit visit) {
        return visit.parent == null ? whole : strip(visit.parent);
    }

    private String x(Visit visit) {
        double centre = strip(visit).start + strip(visit).width / 2.0;
        return Numbers.decimals(MARGIN + centre / whole.width * (WIDTH - 2 * MARGIN), 1);
    }

    private String y(Visit visit) {
        return Numbers.decimals(MARGIN + visit.depth * levelHeight, 1);
    }
}
