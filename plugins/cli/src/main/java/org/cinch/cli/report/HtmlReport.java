package org.cinch.cli.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Progress;
import org.cinch.result.Result;

/**
 * Watches a solve, and then writes one page about it that needs no other file.
 *
 * <p>It draws a sample of the bounds, an outline of the tree since the last restart, and a limited number of nonzero
 * values. A node that has moved between threads starts a tree of its own.
 */
public final class HtmlReport implements Consumer<Progress> {
    private static final int MOST_DRAWN_NODES = 500;
    private static final int MOST_VALUES = 50_000;
    private static final int DIGITS = 10;
    private static final String TABLE_END = "</tbody></table></div>\n";

    private final Timeline timeline = new Timeline();
    private final TreeRecord tree = new TreeRecord();

    @Override
    public void accept(Progress progress) {
        timeline.record(progress);
        tree.record(progress);
    }

    /** Writes the page. */
    public void write(Writer page, Model model, Result result) throws IOException {
        String name = Html.escape(model.name());
        page.write("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
                + "<meta name='viewport' content='width=device-width, initial-scale=1'>\n"
                + "<title>" + name + " - Cinch</title>\n<style>\n" + resource("report.css") + "</style></head>\n"
                + "<body><h1>" + name + "</h1>\n" + figures(model, result) + "<main>\n");
        page.write(section("Bounds over time", timeline.toSvg(result)));
        page.write(section("Search tree", tree()));
        page.write(section("Incumbents", incumbents()));
        page.write(section("Time per plugin", plugins(result)));
        page.write(section(
                "Solution", result.best().map(best -> values(model, best)).orElse(note("There is none."))));
        page.write("</main><script>\n" + resource("report.js") + "</script></body></html>\n");
    }

    private static String figures(Model model, Result result) {
        return "<dl>" + figure("status", Summary.status(result))
                + figure("objective", Numbers.significant(Summary.objective(result), DIGITS))
                + figure("bound", Numbers.significant(result.bound(), DIGITS))
                + figure("gap", Numbers.gap(Summary.gap(result)))
                + figure("seconds", Numbers.decimals(result.statistics().seconds(), 2))
                + figure("nodes", result.statistics().nodes())
                + figure("LP iterations", result.statistics().lpIterations())
                + figure("variables", model.variables().size())
                + figure("constraints", model.constraints().size()) + "</dl>\n";
    }

    private String tree() {
        List<Visit> drawn = tree.outline(MOST_DRAWN_NODES);
        if (drawn.isEmpty()) {
            return note("The solve ended before the first node.");
        }
        String cap = tree.recorded() < tree.processed() ? ", chosen from the first " + tree.recorded() : "";
        return new TreePicture(drawn).toSvg()
                + note(drawn.size() + " of the last tree's " + tree.processed() + " nodes" + cap
                        + ". Orange ones found an incumbent; hollow ones have more below.");
    }

    private String incumbents() {
        if (timeline.incumbents().isEmpty()) {
            return note("The search found none.");
        }
        StringBuilder table = new StringBuilder(tableStart("found by", "seconds", "node", "objective", "gap"));
        for (Progress at : timeline.incumbents()) {
            String objective = Numbers.significant(at.objective(), DIGITS);
            String seconds = Numbers.decimals(at.seconds(), 2);
            table.append("<tr>" + cells("td", at.source(), seconds, at.nodes(), objective, Numbers.gap(at.gap())));
        }
        return table + TABLE_END;
    }

    private static String plugins(Result result) {
        List<PluginStatistics> plugins = result.statistics().plugins().stream()
                .filter(plugin -> plugin.calls() > 0)
                .sorted(Comparator.comparingDouble(PluginStatistics::seconds).reversed())
                .toList();
        StringBuilder table = new StringBuilder(tableStart("plugin", "kind", "calls", "seconds", "share"));
        for (PluginStatistics plugin : plugins) {
            String seconds = Numbers.decimals(plugin.seconds(), 3);
            table.append("<tr>" + cells("td", plugin.name(), plugin.kind(), plugin.calls(), seconds));
            table.append("<td><progress max='" + result.statistics().seconds() + "' value='" + plugin.seconds()
                    + "'></progress></td>");
        }
        return table + TABLE_END + note("A plugin's time includes that of the plugins that it calls, such as the LP.");
    }

    private static String values(Model model, Solution solution) {
        List<Variable> nonzero = model.variables().stream()
                .filter(variable -> solution.value(variable) != 0)
                .toList();
        StringBuilder table = new StringBuilder(tableStart("variable", "value"));
        for (Variable variable : nonzero.subList(0, Math.min(MOST_VALUES, nonzero.size()))) {
            table.append("<tr>" + cells("td", variable.name(), Numbers.significant(solution.value(variable), DIGITS)));
        }
        String extent = nonzero.size() > MOST_VALUES
                ? "These are the first " + MOST_VALUES + " of " + nonzero.size() + " nonzero values."
                : "Variables that are not listed are 0.";
        return "<input id='search' type='search' placeholder='Search by name' aria-label='Search by name'>\n" + table
                + TABLE_END + note(extent);
    }

    private static String section(String title, String body) {
        return "<section><h2>" + title + "</h2>\n" + body + "</section>\n";
    }

    private static String figure(String label, Object value) {
        return "<div>" + cells("dt", label) + cells("dd", value) + "</div>";
    }

    private static String note(String text) {
        return cells("p", text);
    }

    private static String tableStart(Object... titles) {
        return "<div class='table'><table><thead><tr>" + cells("th", titles) + "</thead><tbody>\n";
    }

    private static String cells(String tag, Object... texts) {
        return Arrays.stream(texts)
                .map(text -> "<" + tag + ">" + Html.escape(text.toString()) + "</" + tag + ">")
                .collect(joining("", "", "\n"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream bytes = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
