package org.cinch.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cli.report.LineChart.Point;
import org.cinch.result.Progress;
import org.cinch.result.Result;

/** The incumbents of a solve, and a sample of its bounds that stays small however long it runs. */
final class Timeline {
    private static final int MOST_SAMPLES = 1000;
    private static final double OPENING_SHARE = 0.1;

    private final List<Progress> incumbents = new ArrayList<>();
    private final List<Point> bounds = new ArrayList<>();
    private double leastInterval;

    void record(Progress at) {
        if (at.milestone() == Progress.Milestone.INCUMBENT) {
            incumbents.add(at);
        }
        Point last = bounds.isEmpty() ? null : bounds.get(bounds.size() - 1);
        if (last == null || (at.bound() != last.y() && at.seconds() >= last.x() + leastInterval)) {
            bounds.add(new Point(at.seconds(), at.bound()));
        }
        if (bounds.size() > MOST_SAMPLES) {
            leastInterval = 2 * at.seconds() / MOST_SAMPLES;
            thin();
        }
    }

    List<Progress> incumbents() {
        return incumbents;
    }

    String toSvg(Result result) {
        double end = result.statistics().seconds();
        List<Point> found = new ArrayList<>();
        incumbents.forEach(at -> found.add(new Point(at.seconds(), at.objective())));
        found.add(new Point(end, Summary.objective(result)));
        List<Point> proved = new ArrayList<>(bounds);
        proved.add(new Point(end, result.bound()));
        return new LineChart("seconds", "objective")
                .steps("proved bound", afterOpening(proved, end))
                .steps("incumbent", afterOpening(found, end))
                .toSvg();
    }

    /** The first values are often so poor that their scale would flatten all the others. */
    private static List<Point> afterOpening(List<Point> points, double end) {
        int first = 0;
        while (first + 1 < points.size() && points.get(first + 1).x() < OPENING_SHARE * end) {
            first++;
        }
        return points.subList(first, points.size());
    }

    private void thin() {
        List<Point> dense = List.copyOf(bounds);
        bounds.clear();
        double due = 0;
        for (Point point : dense) {
            if (point.x() >= due) {
                bounds.add(point);
                due = point.x() + leastInterval;
            }
        }
    }
}
