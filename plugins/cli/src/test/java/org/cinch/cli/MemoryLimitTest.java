package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

class MemoryLimitTest {
    @Test
    void aSmallHeapTurnsTheSearchDepthFirstAndThenStopsIt() throws IOException, InterruptedException {
        assertThat(linesInSmallHeap(Leak.class))
                .containsExactly(
                        "memory is short, so the search goes depth-first",
                        "MEMORY_LIMIT, incumbent true, queue steady true, room left true");
    }

    @Test
    void theSimplexMethodTakesOverIfTheBarriersFactorDoesNotFit() throws IOException, InterruptedException {
        assertThat(linesInSmallHeap(FilledFactor.class))
                .containsExactly(
                        "the factor does not fit into the heap; going on with the simplex method", "OPTIMAL 1.0");
    }

    private static List<String> linesInSmallHeap(Class<?> main) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java, "-Xmx32m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classes, main.getName())
                .redirectErrorStream(true)
                .start();

        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines().toList();
    }

    @Test
    void runningOutOfMemoryKeepsTheIncumbentAndTheBound() {
        Result result = Solver.standard()
                .onProgress(at -> {
                    if (at.nodes() >= 20 && Double.isFinite(at.objective())) {
                        throw new OutOfMemoryError("simulated");
                    }
                })
                .solve(MarketSplit.of(5, 40));

        assertThat(result.status()).isEqualTo(Status.MEMORY_LIMIT);
        assertThat(result.bound()).isBetween(0.0, result.best().orElseThrow().objective());
    }

    /** Random rows fill the Cholesky factor in, but only the last binds, so the simplex method needs one pivot. */
    static final class FilledFactor {
        private static final int SIZE = 4000;

        public static void main(String[] arguments) {
            Random random = new Random(1);
            Model model = new Model("filled");
            List<Variable> variables = new ArrayList<>();
            for (int column = 0; column < SIZE; column++) {
                variables.add(model.continuous("x" + column, 0, 1));
            }
            for (int row = 0; row < SIZE; row++) {
                model.add(sum(random.ints(8, 0, SIZE).mapToObj(variables::get).toList())
                        .atMost(3));
            }
            model.add(sum(variables.subList(0, 2)).atLeast(1));
            model.minimize(sum(variables));
            Result result = Solver.standard()
                    .set("log4j.enabled", "false")
                    .set("presolve.enabled", "false")
                    .set("lp.algorithm", "barrier")
                    .plugin(registry -> registry.messageHandler("test", "Prints.", () -> (level, source, text) -> {
                        if (source.equals("barrier")) {
                            System.out.println(text);
                        }
                    }))
                    .solve(model);
            System.out.println(result.status() + " " + result.bound());
        }
    }

    /** A best-first solve in which every node costs much memory. */
    static final class Leak {
        private final List<byte[]> ballast = new ArrayList<>();
        private int open;
        private int openAtWarning;

        public static void main(String[] arguments) {
            new Leak().run();
        }

        private void run() {
            Result result = Solver.standard()
                    .set("log4j.enabled", "false")
                    .set("bestfirst.priority", "9999")
                    .set("limits.nodes", "20000")
                    .plugin(registry -> registry.messageHandler("test", "Prints.", () -> (level, source, text) -> {
                        if (text.startsWith("memory")) {
                            System.out.println(text);
                            openAtWarning = open;
                        }
                    }))
                    .onProgress(this::grow)
                    .solve(MarketSplit.of(5, 40));
            Runtime runtime = Runtime.getRuntime();
            long used = runtime.totalMemory() - runtime.freeMemory();
            System.out.println(result.status() + ", incumbent " + result.best().isPresent() + ", queue steady "
                    + (open < openAtWarning + 50) + ", room left " + (used < 0.95 * runtime.maxMemory()));
        }

        private void grow(Progress at) {
            open = at.openNodes();
            ballast.add(new byte[16 * 1024]);
        }
    }
}
