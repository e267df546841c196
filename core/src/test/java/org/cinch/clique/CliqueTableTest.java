package org.cinch.clique;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.domain.DebugSolution;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class CliqueTableTest {
    private static final int SIZE = 7;
    private static final DebugSolution NO_SOLUTION = new DebugSolution(null, () -> false);

    @Property(tries = 300, seed = "1")
    void agreesWithAMatrixOfPairs(@ForAll long seed) {
        Random random = new Random(seed);
        CliqueTable table = new CliqueTable(SIZE, NO_SOLUTION, new Meter(1));
        boolean[][] pairs = new boolean[2 * SIZE][2 * SIZE];
        for (int added = random.nextInt(12); added > 0; added--) {
            int[] clique = random.ints(0, 2 * SIZE)
                    .distinct()
                    .limit(1 + random.nextInt(4))
                    .toArray();
            table.add(clique);
            int count = table.count();
            table.add(clique);
            assertThat(table.count()).isEqualTo(count);
            for (int first : clique) {
                Arrays.stream(clique).forEach(second -> pairs[first][second] = true);
            }
        }
        for (int first = 0; first < 2 * SIZE; first++) {
            for (int second = 0; second < first; second++) {
                boolean expected = pairs[first][second] || first == Literals.negation(second);
                assertThat(table.exclude(first, second)).isEqualTo(expected);
            }
            assertThat(listedWith(table, first)).isEqualTo(containing(table, first));
        }
    }

    @Property(tries = 500, seed = "2")
    void aRowYieldsTrueCliquesAndItsHeaviestPair(@ForAll long seed) {
        Random random = new Random(seed);
        double[] weights = random.ints(SIZE, 1, 20)
                .map(size -> random.nextBoolean() ? size : -size)
                .asDoubleStream()
                .toArray();
        double least = Arrays.stream(weights).filter(weight -> weight < 0).sum();
        double room = 10 + random.nextInt(25);
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, SIZE).forEach(column -> builder.addColumn(0, 1, 0, true));
        Row row = Row.of(Double.NEGATIVE_INFINITY, IntStream.range(0, SIZE).toArray(), weights, least + room);
        Cliques cliques = graph(builder.addRow(random.nextBoolean() ? row : row.negated())
                        .build())
                .cliques();
        double heaviest = 0;
        for (int first = 0; first < 2 * SIZE; first++) {
            for (int second = 0; second < (first & ~1); second++) {
                double together = load(first, weights) + load(second, weights);
                assertThat(cliques.exclude(first, second) && together <= room).isFalse();
                heaviest = Math.max(heaviest, together);
            }
        }
        assertThat(cliques.count() > 0).isEqualTo(heaviest > room);
    }

    @Test
    void anImplicationBetweenBinariesBecomesAClique() {
        Problem.Builder builder = Problem.builder();
        int premise = Literals.of(builder.addColumn(0, 1, 0, true), true);
        int binary = builder.addColumn(0, 1, 0, true);
        BoundChange onFlow = new BoundChange(builder.addColumn(0, 9, 0, false), Side.UPPER, 4);
        ImplicationGraph graph = graph(builder.build());
        graph.add(premise, new BoundChange(binary, Side.LOWER, 1));
        graph.add(premise, onFlow);
        assertThat(graph.cliques().exclude(premise, Literals.of(binary, false))).isTrue();
        assertThat(graph.of(premise)).containsExactly(onFlow);
    }

    /** What making a literal true adds to the row's least activity. */
    @Test
    void tenTimesThePairsTakeAboutTenTimesTheWork() {
        assertThat((double) workOfPairs(316) / workOfPairs(100)).isBetween(9.0, 14.0);
    }

    /** Every pair between two groups, in each of which a literal is in as many triples as its group has members. */
    private static long workOfPairs(int group) {
        Meter meter = new Meter(1);
        CliqueTable table = new CliqueTable(3 * group, NO_SOLUTION, meter);
        for (int member = 0; member < 2 * group; member++) {
            for (int other = 0; other < group; other++) {
                int third = 4 * group + (member < group ? 0 : 1);
                table.add(2 * member, third + 2 * other, third + 2 * ((other + 1) % group));
            }
        }
        long before = meter.work();
        for (int pair = 0; pair < group * group; pair++) {
            table.add(2 * (pair / group), 2 * (group + pair % group));
        }
        assertThat(table.count()).isEqualTo(3 * group * group);
        assertThat(meter.work() - before).as("the searches are counted").isGreaterThan(64L * group * group);
        return meter.work() - before;
    }

    @Test
    void aPairWithinALargerCliqueIsNotStored() {
        CliqueTable table = new CliqueTable(SIZE, NO_SOLUTION, new Meter(1));
        table.add(0, 2, 4);
        table.add(4, 0);

        assertThat(table.count()).isOne();
    }

    private static double load(int literal, double[] weights) {
        return Math.max(0, (Literals.isPositive(literal) ? 1 : -1) * weights[Literals.variable(literal)]);
    }

    private static int[] listedWith(Cliques table, int literal) {
        return IntStream.range(0, table.countWith(literal))
                .map(position -> table.cliqueWith(literal, position))
                .toArray();
    }

    private static int[] containing(Cliques table, int literal) {
        return IntStream.range(0, table.count())
                .filter(clique -> IntStream.range(0, table.size(clique))
                        .anyMatch(position -> table.literal(clique, position) == literal))
                .toArray();
    }

    private static ImplicationGraph graph(Problem problem) {
        SolveMonitor monitor = new SolveMonitor(new Meter(Double.POSITIVE_INFINITY), Long.MAX_VALUE);
        TrailedDomain domain = new TrailedDomain(problem, Tolerances.DEFAULT, monitor, NO_SOLUTION);
        return new ImplicationGraph(domain, new Meter(1));
    }
}
