package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.ModelWriter;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Sense;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Pricing;
import org.cinch.presolve.Presolver;
import org.cinch.problem.Problem;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.search.Messages;
import org.junit.jupiter.api.Test;

/** Pricers, relaxators, display columns, message handlers and writers. */
class PluginKindsTest {
    private record Offer(double cost, Map<ModifiableRow, Double> coefficients, boolean isInteger) implements Column {}

    /** The same model twice: with all of its continuous variables, and with the nonnegative ones left to a pricer. */
    @Property(tries = 300, seed = "1")
    void pricingGivesTheAnswerOfTheFullModel(@ForAll long seed) {
        Random random = new Random(seed);
        Model full = new Model("full");
        Model master = new Model("master");
        int rows = 1 + random.nextInt(4);
        int[][] matrix = Stream.generate(() -> random.ints(8, -2, 7).toArray())
                .limit(rows + 1)
                .toArray(int[][]::new);
        for (int column = 0; column < 8; column++) {
            if (column < 2) {
                full.integer("x" + column, 0, 3);
                master.integer("x" + column, 0, 3);
            } else {
                full.continuous("x" + column, 0, Double.POSITIVE_INFINITY);
            }
        }
        Sense sense = Sense.values()[random.nextInt(2)];
        full.optimize(sense, terms(matrix[rows], full));
        master.optimize(sense, terms(matrix[rows], master));
        List<ModifiableRow> modifiable = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double lower = random.nextInt(20);
            double upper = random.nextBoolean() ? lower + random.nextInt(3) : Double.POSITIVE_INFINITY;
            full.add(terms(matrix[row], full).between(lower, upper));
            modifiable.add(
                    master.add(terms(matrix[row], master).between(lower, upper).modifiable()));
        }
        List<Offer> offers = IntStream.range(2, 8)
                .mapToObj(column -> new Offer(
                        matrix[rows][column],
                        IntStream.range(0, rows).boxed().collect(Collectors.toMap(modifiable::get, row ->
                                (double) matrix[row][column])),
                        false))
                .toList();

        Result expected = Solver.standard().solve(full);
        Result priced =
                withPricer(pricing -> offers.stream().anyMatch(pricing::add)).solve(master);

        assertThat(priced.status()).isEqualTo(expected.status());
        assertThat(priced.bound()).isCloseTo(expected.bound(), within(1e-6));
    }

    @Test
    void aFractionalColumnThatNobodyBranchesOnIsAnError() {
        Model model = new Model("half");
        ModifiableRow row = model.add(LinearExpression.sum().equalTo(1).modifiable());

        assertThatExceptionOfType(SolveException.class)
                .isThrownBy(() -> withPricer(pricing -> pricing.add(new Offer(1, Map.of(row, 2.0), true)))
                        .solve(model))
                .withMessageContaining("no pricer has branched");
    }

    @Test
    void aPluginThatIsOnlyForSomeConstraintsIsNeitherMadeNorNamedWithoutThem() {
        Set<String> seen = new HashSet<>();
        Solver solver = Solver.standard().plugin(registry -> {
            registry.presolver("reduce", "", presolving -> {
                        seen.add("presolver");
                        return (Presolver.OfRows) row -> {};
                    })
                    .onlyFor(Constraint.class);
            registry.nodeSelector("order", "", search -> (first, second) -> 0)
                    .priority(Integer.MAX_VALUE)
                    .onlyFor(Constraint.class);
            registry.heuristic("look", "", search -> {
                if (search.treeStrategies().contains("order")) {
                    seen.add("selector");
                }
                return timing -> {};
            });
        });
        Model model = Knapsacks.model();

        solver.set("limits.nodes", "1").solve(model);
        assertThat(seen).isEmpty();

        model.add(Constraint.cuts(model.variables(), (point, cuts) -> {}));
        solver.set("limits.nodes", "1").solve(model);
        assertThat(seen).containsExactlyInAnyOrder("presolver", "selector");
    }

    @Test
    void aRelaxatorPrunesWhereThereIsNoLp() {
        Model model = Knapsacks.model();
        model.variables().subList(16, 24).forEach(item -> item.setBounds(0, 0));
        Solver noLp = Answers.plain().set("simplex.enabled", "false");
        Solver relaxing = noLp.plugin(registry -> registry.relaxator("nested", "", search -> () -> {
            Problem.Builder relaxed = Problem.builder();
            for (int item = 0; item < search.domain().size(); item++) {
                relaxed.addColumn(
                        search.domain().lower(item),
                        search.domain().upper(item),
                        search.problem().cost(item),
                        false);
            }
            search.problem().rows().forEach(relaxed::addRow);
            Settings withLp = search.settings().with("simplex.enabled", "true");
            return search.subsolver()
                    .solve(relaxed.build(), withLp, Double.POSITIVE_INFINITY, values -> {})
                    .bound();
        }));

        Result plain = noLp.solve(model);
        Result relaxed = relaxing.solve(model);

        assertThat(relaxed.bound()).isEqualTo(plain.bound());
        assertThat(Answers.of("nested", relaxed).cutoffs()).isPositive();
        assertThat(relaxed.statistics().nodes()).isLessThan(plain.statistics().nodes());
    }

    @Test
    void displayColumnsAndMessagesReachTheirListeners() {
        List<String> heard = new ArrayList<>();
        Answers.plain()
                .plugin(registry -> {
                    registry.messageHandler(
                            "ear", "", () -> (level, source, text) -> heard.add(level + " " + source + " " + text));
                    registry.displayColumn("deepest", "", search -> {
                        search.messages().send(Messages.Level.WARNING, () -> "hello");
                        return () -> "d" + search.tree().maxDepth();
                    });
                })
                .onProgress(progress -> heard.add(progress.display().get("deepest")))
                .solve(Knapsacks.model());

        assertThat(heard)
                .contains("WARNING deepest hello", "d0", "d3")
                .anyMatch(line -> line.contains("found a solution"));
    }

    @Test
    void writersComeByPriority() {
        record Named(List<String> extensions) implements ModelWriter {
            @Override
            public void write(Model model, Writer text) throws IOException {
                text.write(model.name());
            }
        }
        Solver solver = Solver.bare().plugin(registry -> {
            registry.writer("low", "", () -> new Named(List.of("low")));
            registry.writer("high", "", () -> new Named(List.of("high"))).priority(1);
        });

        assertThat(solver.writers()).flatExtracting(ModelWriter::extensions).containsExactly("high", "low");
    }

    private static Solver withPricer(Consumer<Pricing> pricer) {
        return Solver.standard().plugin(registry -> registry.pricer("offers", "", search -> pricer::accept));
    }

    private static LinearExpression terms(int[] coefficients, Model model) {
        LinearExpression.Builder terms = LinearExpression.builder();
        model.variables().forEach(variable -> terms.add(coefficients[variable.index()], variable));
        return terms.build();
    }
}
