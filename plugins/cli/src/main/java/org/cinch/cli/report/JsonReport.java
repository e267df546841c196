package org.cinch.cli.report;

import com.grack.nanojson.JsonStringWriter;
import com.grack.nanojson.JsonWriter;
import java.util.Locale;
import org.cinch.exact.ExactResult;
import org.cinch.model.Variable;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/** A result for programs to read. */
public final class JsonReport {
    private JsonReport() {}

    /** One JSON object on one line. */
    public static String of(
            Result result, double seconds, boolean withPlugins, @Nullable LpReport lp, @Nullable ExactResult exact) {
        Statistics statistics = result.statistics();
        JsonStringWriter json = JsonWriter.string().object().value("status", Summary.status(result));
        addFinite(json, "objective", Summary.objective(result));
        addFinite(json, "bound", result.bound());
        addFinite(json, "gap", Summary.gap(result));
        json.value("nodes", statistics.nodes())
                .value("lpIterations", statistics.lpIterations())
                .value("restarts", statistics.restarts())
                .value("work", statistics.work())
                .value("seconds", seconds)
                .value("solveSeconds", statistics.seconds());
        if (exact != null) {
            json.value(
                    "exactObjective",
                    exact.best().map(best -> best.objective().toString()).orElse(null));
            json.value("exactBound", exact.bound().isFinite() ? exact.bound().toString() : null);
        }
        if (lp != null) {
            lp.addTo(json);
        }
        if (withPlugins) {
            json.array("plugins");
            statistics.plugins().forEach(plugin -> addPlugin(json, plugin));
            json.end();
        }
        return json.end().done();
    }

    /** A subset by name, as one JSON object on one line. */
    public static String of(InfeasibleSubset subset) {
        String status = subset.status() == Status.OPTIMAL
                ? "feasible"
                : subset.status().name().toLowerCase(Locale.ROOT);
        return JsonWriter.string()
                .object()
                .value("status", status)
                .value("irreducible", subset.irreducible())
                .array(
                        "constraints",
                        subset.constraints().stream()
                                .map(InfeasibleSubset.Member::name)
                                .toList())
                .array(
                        "lowerBounds",
                        subset.lowerBounds().stream().map(Variable::name).toList())
                .array(
                        "upperBounds",
                        subset.upperBounds().stream().map(Variable::name).toList())
                .end()
                .done();
    }

    static void addFinite(JsonStringWriter json, String key, double value) {
        if (Double.isFinite(value)) {
            // Adding zero turns -0.0 into 0.0.
            json.value(key, value + 0.0);
        } else {
            json.nul(key);
        }
    }

    private static void addPlugin(JsonStringWriter json, PluginStatistics plugin) {
        json.object()
                .value("kind", plugin.kind())
                .value("name", plugin.name())
                .value("calls", plugin.calls())
                .value("seconds", plugin.seconds())
                .value("work", plugin.work())
                .value("reductions", plugin.reductions())
                .value("cutoffs", plugin.cutoffs())
                .value("cuts", plugin.cuts())
                .value("children", plugin.children())
                .value("solutions", plugin.solutions())
                .end();
    }
}
