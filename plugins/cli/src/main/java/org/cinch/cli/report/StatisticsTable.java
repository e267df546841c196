package org.cinch.cli.report;

import java.io.PrintWriter;
import java.util.List;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Statistics;

/** The effort and effect of each plugin. */
public final class StatisticsTable {
    private StatisticsTable() {}

    /** Prints a line for each plugin that took part. */
    public static void print(PrintWriter log, Statistics statistics) {
        int kindWidth = 0;
        int nameWidth = 0;
        for (PluginStatistics plugin : statistics.plugins()) {
            kindWidth = Math.max(kindWidth, plugin.kind().length());
            nameWidth = Math.max(nameWidth, plugin.name().length());
        }
        List<Column<PluginStatistics>> columns = List.of(
                Column.left("kind", kindWidth, PluginStatistics::kind),
                Column.left("plugin", nameWidth, PluginStatistics::name),
                Column.right("calls", 9, PluginStatistics::calls),
                Column.right("seconds", 8, plugin -> Numbers.decimals(plugin.seconds(), 3)),
                Column.right("work", 12, PluginStatistics::work),
                Column.right("reductions", 10, PluginStatistics::reductions),
                Column.right("cutoffs", 8, PluginStatistics::cutoffs),
                Column.right("cuts", 7, PluginStatistics::cuts),
                Column.right("children", 8, PluginStatistics::children),
                Column.right("solutions", 9, PluginStatistics::solutions));
        log.println();
        log.println(Column.titles(columns));
        for (PluginStatistics plugin : statistics.plugins()) {
            log.println(Column.line(columns, plugin));
        }
    }
}
