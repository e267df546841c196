package org.cinch.flatzinc;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cinch.flatzinc.translation.Translation;
import org.cinch.model.Legend;
import org.cinch.model.Solution;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.cinch.result.Statistics;

/** Words an outcome as the MiniZinc handbook specifies. */
record Answer(Translation translation) implements Legend {
    static final String COMPLETE = "==========";
    static final String UNBOUNDED = "=====UNBOUNDED=====";
    static final String UNKNOWN = "=====UNKNOWN=====";

    @Override
    public String solved(Solution solution) {
        return translation.outputs().print(solution) + "----------";
    }

    @Override
    public String infeasible() {
        return "=====UNSATISFIABLE=====";
    }

    @Override
    public String undecided() {
        return UNKNOWN;
    }

    /** The block of statistics at the end of a solve. */
    String statistics(Result result, double secondsToRead) {
        Statistics effort = result.statistics();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("initTime", secondsToRead);
        values.put("solveTime", Math.rint(effort.seconds() * 1000) / 1000);
        if (translation.hasObjective()) {
            result.best().ifPresent(best -> values.put("objective", number(best.objective())));
            if (Double.isFinite(result.bound())) {
                values.put("objectiveBound", number(result.bound()));
            }
        }
        values.put("variables", translation.model().variables().size());
        values.put("propagators", translation.model().constraints().size());
        values.put("nodes", effort.nodes());
        values.put(
                "failures",
                effort.plugins().stream().mapToLong(PluginStatistics::cutoffs).sum());
        values.put("lpIterations", effort.lpIterations());
        values.put("work", effort.work());
        StringBuilder text = new StringBuilder();
        values.forEach((name, value) -> text.append("%%%mzn-stat: ")
                .append(name)
                .append('=')
                .append(value)
                .append('\n'));
        return text + "%%%mzn-stat-end";
    }

    private static String number(double value) {
        return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
