package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.cli.Run.PLAN;
import static org.cinch.cli.Run.cinch;
import static org.cinch.model.LinearExpression.term;

import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.cinch.Solver;
import org.cinch.mip.constraint.Abs;
import org.cinch.model.Model;
import org.cinch.parameter.Emphasis;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Parameters, presets and plugins, as a user finds and names them. */
class CatalogueTest {
    @Test
    void theReferenceIsCurrent(@TempDir Path folder) throws IOException {
        assertThat(cinch("reference", folder).status()).isZero();

        for (String page : List.of("commands.md", "parameters.md", "plugins.md")) {
            assertThat(Files.readString(Path.of("../../docs/reference", page)))
                    .as("run ./cinch reference docs/reference")
                    .isEqualToNormalizingNewlines(Files.readString(folder.resolve(page)));
        }
    }

    @Test
    void thePageOnParametersThatStandsAloneHasThePluginsToo() {
        assertThat(cinch("parameters", "--markdown").out().lines())
                .containsSubsequence(
                        "## The kernel",
                        "## Plugins",
                        "| kind | name | enabled | priority | frequency |",
                        "| handler | `linear` | true | -1000 | -1 |",
                        "| lp | `simplex` | true | 0 |  |",
                        "## The plugins' own parameters");
    }

    @Test
    void aBuiltInPluginLeavesItsNameToAUsersAndGoesOn() {
        Plugin mine = registry -> registry.heuristic("functions", "Mine.", search -> timing -> {});
        Solver mineFirst = Solver.bare().plugin(mine);
        for (Plugin builtIn : ServiceLoader.load(Plugin.class)) {
            mineFirst = mineFirst.plugin(builtIn);
        }
        Model model = new Model("distance");
        model.maximize(term(1, Abs.addTo(model, term(1, model.continuous(-3, 2)))));

        for (Solver solver : List.of(mineFirst, Solver.standard().plugin(mine))) {
            Solver withoutMine = solver.set("functions.enabled", "false");
            assertThat(withoutMine.plugins())
                    .filteredOn(plugin -> plugin.name().matches("(builtin.)?functions"))
                    .map(plugin -> plugin.kind() + " " + plugin.name() + " " + plugin.enabled())
                    .containsExactlyInAnyOrder("heuristic functions false", "reformulator builtin.functions true");
            assertThat(withoutMine.parameter("builtin.functions.priority").defaultValue())
                    .isEqualTo(2000);
            assertThat(withoutMine.solve(model).bound()).isCloseTo(3, within(1e-6));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> solver.plugin(mine))
                    .withMessage("there is already a heuristic named 'functions'");
        }
    }

    @Test
    void theReferenceNeedsAFolder(@TempDir Path folder) {
        Run run = cinch("reference", folder.resolve("missing"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("its folder does not exist");
    }

    @ParameterizedTest
    @CsvSource({"limit.node,limits.nodes", "seed,random.seed", "CUTS.ROOTROUNDS,cuts.rootRounds"})
    void aMisspeltParameterSuggestsTheNearest(String typed, String meant) {
        Run run = cinch("solve", PLAN, "--set", typed + "=1");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean '" + meant + "'?");
    }

    @Test
    void nothingIsSuggestedForAFarName() {
        assertThat(cinch("parameters", "qqqq").err().strip()).isEqualTo("cinch: there is no parameter 'qqqq'");
    }

    @ParameterizedTest
    @EnumSource
    void everyEmphasisNamesRealParametersAndKeepsTheOptimum(Emphasis emphasis) throws JsonParserException {
        Solver solver = Solver.bare().emphasis(emphasis);
        emphasis.defaults().forEach((name, text) -> {
            Object value = solver.get(solver.parameter(name));
            assertThat(value).isEqualTo(solver.parameter(name).parse(text));
        });

        assertThat(cinch("solve", PLAN, "--json", "--emphasis", emphasis).json().getDouble("objective"))
                .isCloseTo(cinch("solve", PLAN, "--json").json().getDouble("objective"), within(1e-9));
    }

    @Test
    void anEmphasisReplacesTheLastButNotWhatWasSet() {
        Solver solver = Solver.bare()
                .set(Parameters.ROOT_CUT_ROUNDS, 7)
                .emphasis(Emphasis.NUMERICS)
                .emphasis(Emphasis.EASY);

        assertThat(solver.get(Parameters.ROOT_CUT_ROUNDS)).isEqualTo(7);
        assertThat(solver.get(Parameters.PRESOLVE)).isTrue();
        assertThat(cinch("solve", PLAN, "--emphasis", "fast").err()).contains("must be one of [balanced,");
    }

    @Test
    void listsParametersPluginsAndCompletions() {
        assertThat(cinch("parameters", "restarts", "--emphasis", "easy").out())
                .contains("restarts.limit = 0", "default 10")
                .doesNotContain("limits.time");
        assertThat(cinch("plugins").out()).containsPattern("heuristic +octane +-?\\d+ +off");
        assertThat(cinch("completion").out()).contains("inspect", "--report", "feasibility");
    }
}
