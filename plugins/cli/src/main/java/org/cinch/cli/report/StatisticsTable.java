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
        List<TableColumn<PluginStatistics>> columns = List.of(
                TableColumn.left("kind", kindWidth, PluginStatistics::kind),
                TableColumn.left("plugin", nameWidth, PluginStatistics::name),
                TableColumn.right("calls", 9, PluginStatistics::calls),
                TableColumn.right("seconds", 8, plugin -> Numbers.decimals(plugin.seconds(), 3)),
                TableColumn.right("work", 12, PluginStatistics::work),
                TableColumn.right("reductions", 10, PluginStatistics::reductions),
                TableColumn.right("cutoffs", 8, PluginStatistics::cutoffs),
                TableColumn.right("cuts", 7, PluginStatistics::cuts),
                TableColumn.right("children", 8, PluginStatistics::children),
                TableColumn.right("solutions", 9, PluginStatistics::solutions));
        log.println();
        log.println(TableColumn.titles(columns));
        for (PluginStatistics plugin : statistics.plugins()) {
            log.println(TableColumn.line(columns, plugin));
        }
    }
}
