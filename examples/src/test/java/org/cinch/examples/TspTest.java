package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.examples.tsp.NoSubtour;
import org.cinch.examples.tsp.TspPlugin;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.plugin.Plugin;
import org.cinch.result.Result;
import org.cinch.testkit.ConstraintContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TspTest {
    @TempDir
    private Path folder;

    @Property(tries = 30, seed = "1")
    void bothFormulationsAgreeWithDynamicProgramming(@ForAll long seed) {
        double[][] distance = clustered(new Random(seed), 3 + Math.floorMod(seed, 10));
        double shortest = heldKarp(distance);

        assertThat(LazyTsp.shortestTour(distance)).isEqualTo(shortest);
        assertThat(Solver.standard().solve(NoSubtour.model("tour", distance)).bound())
                .isEqualTo(shortest);
    }

    @Test
    void theHandlerCutsAndTheHeuristicFindsTours() {
        Result result = Solver.standard().solve(NoSubtour.model("tour", clustered(new Random(4), 50)));

        assertThat(result.statistics().plugins())
                .anyMatch(plugin -> plugin.name().equals("subtour") && plugin.cuts() > 0)
                .anyMatch(plugin -> plugin.name().equals("tour") && plugin.solutions() > 0);
    }

    @Test
    void readsCoordinatesAndEachKindOfMatrix() throws Exception {
        String matrix = "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT : ";
        for (String body : List.of(
                "EDGE_WEIGHT_TYPE:EUC_2D\nNODE_COORD_SECTION\n1 0 0\n3 3 4.2\n2 3 0\n4 0 4\nEOF",
                matrix + "UPPER_ROW\nEDGE_WEIGHT_SECTION\n3 5 4\n4 5 3",
                matrix + "LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 3 0 5 4 0\n4 5 3 0",
                matrix + "FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 3 5 4 3 0 4 5 5 4 0 3 4 5 3 0")) {
            assertThat(Solver.standard().solve(read(body)).bound()).isEqualTo(14);
        }
    }

    @Test
    void namesTheLineAndTheCauseOfAnError() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1,5 0"))
                .withMessageContaining("square.tsp:7")
                .withMessageContaining("1,5");
    }

    @Nested
    class Contract extends ConstraintContract {
        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            int cities = random.nextInt(3, 6);
            IntStream.range(0, cities * (cities - 1) / 2).forEach(edge -> model.binary("edge" + edge));
            return new NoSubtour(cities, model.variables());
        }

        @Override
        protected Plugin plugin() {
            return new TspPlugin();
        }

        @Override
        protected IntStream seeds() {
            return IntStream.range(0, 10);
        }
    }

    private Model read(String body) throws Exception {
        Path file = Files.writeString(
                folder.resolve("square.tsp"), "NAME : square\nTYPE: TSP (four cities)\nDIMENSION: 4\n" + body);
        return ModelFiles.read(file, Solver.standard().readers(), warning -> {});
    }

    /** Clusters make subtours attractive. */
    private static double[][] clustered(Random random, int cities) {
        double[][] places = new double[cities][];
        Arrays.setAll(places, city -> new double[] {150 * (city % 3) + random.nextInt(100), random.nextInt(100)});
        return Arrays.stream(places)
                .map(from -> Arrays.stream(places)
                        .mapToDouble(to -> Math.rint(Math.hypot(from[0] - to[0], from[1] - to[1])))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double heldKarp(double[][] distance) {
        int cities = distance.length;
        double[][] rest = new double[1 << cities][cities];
        for (int visited = (1 << cities) - 1; visited > 0; visited--) {
            for (int at = 0; at < cities; at++) {
                rest[visited][at] = visited == (1 << cities) - 1 ? distance[at][0] : Double.POSITIVE_INFINITY;
                for (int next = 0; next < cities; next++) {
                    if ((visited >> next & 1) == 0) {
                        rest[visited][at] =
                                Math.min(rest[visited][at], distance[at][next] + rest[visited | 1 << next][next]);
                    }
                }
            }
        }
        return rest[1][0];
    }
}
