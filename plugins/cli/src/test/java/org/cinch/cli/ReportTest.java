package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cinch.Solver;
import org.cinch.cli.report.HtmlReport;
import org.cinch.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @Test
    void thePageIsSelfContained(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("plan.html");

        assertThat(Run.cinch("solve", Run.PLAN, "--report", page).status()).isZero();

        assertThat(Files.readString(page))
                .contains("Bounds over time", "Search tree", "found by", "Time per plugin", "<td>chairs</td>")
                .doesNotContain("src=", "href=", "url(", "NaN");
    }

    @Test
    void thePathIsCheckedBeforeSolving(@TempDir Path folder) {
        Run run = Run.cinch("solve", Run.PLAN, "--report", folder.resolve("missing/plan.html"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("its folder does not exist");
    }

    @Test
    void namesStayText() throws IOException {
        Model model = new Model("</title><b>");
        model.maximize(term(1, model.binary("<b>&'\"")));

        assertThat(page(Solver.standard(), model))
                .contains("&lt;/title&gt;&lt;b&gt;", "<td>&lt;b&gt;&amp;&#39;&quot;</td>")
                .doesNotContain("<b>");
    }

    @Test
    void anInfeasibleModelHasAPageToo() throws IOException {
        Model model = new Model("clash");
        model.add(term(1, model.binary("x")).atLeast(2));

        assertThat(page(Solver.standard(), model)).contains("infeasible", "There is none.");
    }

    @Test
    void aLargeTreeIsOutlinedWithoutLosingANode() throws IOException {
        String page =
                page(Solver.standard().set("limits.nodes", "900").set("restarts.limit", "0"), MarketSplit.of(5, 40));

        long drawn = Pattern.compile("<circle").matcher(page).results().count();
        int hidden = Pattern.compile("(\\d+) more below<")
                .matcher(page)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .sum();
        assertThat(drawn).isEqualTo(500);
        assertThat(drawn + hidden).isEqualTo(900);
    }

    private static String page(Solver solver, Model model) throws IOException {
        HtmlReport report = new HtmlReport();
        StringWriter page = new StringWriter();
        report.write(page, model, solver.onProgress(report).solve(model));
        return page.toString();
    }
}
