package org.cinch.cli.report;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cinch.mip.fixedpoint.ProgressCurve;

/**
 * The progress of several engines on one model.
 *
 * @param model the model's name
 * @param curves the engines' progress; speed-ups are over the first
 */
public record ComparisonReport(String model, List<ProgressCurve> curves) {
    private static final List<Integer> LEVELS = List.of(50, 90, 100);

    /** The slope below which progress is slow, and the bend above which it surges, as the paper pairs them. */
    private static final List<Stall> STALLS = List.of(new Stall(0.1, 0), new Stall(0.1, 0.2), new Stall(0.5, 0.5));

    /** A table for people. */
    public String text() {
        List<TableColumn<ProgressCurve>> columns = new ArrayList<>();
        columns.add(TableColumn.left("engine", 12, ProgressCurve::engine));
        columns.add(TableColumn.right("rounds", 6, curve -> curve.samples().size() - 1));
        columns.add(TableColumn.right("ms", 10, curve -> Numbers.significant(1e3 * seconds(curve), 4)));
        for (int level : LEVELS) {
            columns.add(TableColumn.right(
                    "speed-up at " + level + "%", 17, curve -> Numbers.significant(speedUp(curve, level), 3)));
        }
        columns.add(TableColumn.left(
                "stalls prematurely at (p, q)",
                0,
                curve -> stalls(curve).isEmpty() ? "no" : String.join(" ", stalls(curve))));
        return TableColumn.titles(columns) + "\n"
                + curves.stream().map(curve -> TableColumn.line(columns, curve)).collect(Collectors.joining("\n"));
    }

    /** One JSON object on one line. */
    public String json() {
        JsonStringWriter json = JsonWriter.string().object().array("engines");
        for (ProgressCurve curve : curves) {
            json.object()
                    .value("engine", curve.engine())
                    .array("prematureStalls", stalls(curve))
                    .object("speedUp");
            for (int level : LEVELS) {
                JsonReport.addFinite(json, Integer.toString(level), speedUp(curve, level));
            }
            json.end().array("rounds");
            for (ProgressCurve.Sample sample : curve.samples()) {
                json.object()
                        .value("seconds", sample.seconds())
                        .value("infinite", sample.infinite())
                        .value("finite", sample.finite())
                        .end();
            }
            json.end().end();
        }
        return json.end().end().done();
    }

    /** A page with the table and both kinds of progress over time. */
    public String html() {
        String title = Html.escape("Bounds tightening on " + model);
        return "<!DOCTYPE html>\n<html lang='en'><meta charset='utf-8'><title>" + title + "</title>\n"
                + "<body style='font-family:sans-serif;max-width:56em;margin:2em auto'>\n<h1>" + title + "</h1>\n"
                + "<pre>" + Html.escape(text()) + "</pre>\n"
                + "<h2>Finite bounds: share of the way to the fixed point</h2>\n" + chart(ProgressCurve.Sample::finite)
                + "<h2>Infinite bounds: share made finite</h2>\n" + chart(ProgressCurve.Sample::infinite)
                + "</body></html>\n";
    }

    private String chart(ToDoubleFunction<ProgressCurve.Sample> progress) {
        LineChart chart = new LineChart("milliseconds", "progress, %");
        for (ProgressCurve curve : curves) {
            chart.line(
                    curve.engine(),
                    curve.samples().stream()
                            .map(sample -> new LineChart.Point(1e3 * sample.seconds(), progress.applyAsDouble(sample)))
                            .toList());
        }
        return chart.toSvg();
    }

    private double speedUp(ProgressCurve curve, int level) {
        return curve.speedUp(curves.get(0), level);
    }

    private static double seconds(ProgressCurve curve) {
        return curve.samples().get(curve.samples().size() - 1).seconds();
    }

    private static List<String> stalls(ProgressCurve curve) {
        return STALLS.stream()
                .filter(stall -> curve.stallsPrematurely(stall.slow, stall.surge))
                .map(stall -> "(" + Numbers.exact(stall.slow) + "," + Numbers.exact(stall.surge) + ")")
                .toList();
    }

    private record Stall(double slow, double surge) {}
}
