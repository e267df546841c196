package org.cinch.mip.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFileTest {
    private static final Path SAMPLE = Path.of("src/test/resources/checkpoints/version1.ckpt");

    private static final int VERSION_BYTE = 11;

    private final Solver solver = Solver.standard().set(Parameters.HEURISTICS, false);
    private final Model model = sampled(1);

    @TempDir
    Path folder;

    /** The model of the sample file, which has an incumbent, forms, bounds, pseudocosts and open nodes. */
    static Model sampled(double limit) {
        Model model = new Model("sample");
        LinearExpression.Builder profit = LinearExpression.builder();
        LinearExpression.Builder weight = LinearExpression.builder();
        LinearExpression.Builder volume = LinearExpression.builder();
        for (int item = 0; item < 20; item++) {
            Variable count = model.integer("item" + item, item % 3, item % 3 + 1);
            int kind = Math.min(item, 17) + 1;
            weight.add(20 + 37 * kind % 71, count);
            volume.add(20 + 53 * kind % 67, count);
            profit.add((40 + 37 * kind % 71 + 53 * kind % 67 + kind % 5) / 1024.0, count);
        }
        model.add(weight.build().atMost(1555));
        model.add(volume.build().atMost(1522));
        List<Variable> items = model.variables();
        model.add(new Indicator(
                items.get(0),
                true,
                sum(term(1, items.get(3)), term(1, items.get(6))).atMost(limit)));
        model.maximize(profit.build());
        return model;
    }

    @Test
    void theSampleOfVersionOneStaysValid() {
        Result unfinished = solver.resume(SAMPLE).set(Parameters.NODE_LIMIT, 0L).solve(model);
        Result finished = solver.resume(SAMPLE).solve(model);

        assertThat(finished.status()).isEqualTo(Status.OPTIMAL);
        assertThat(finished.bound())
                .isEqualTo(solver.solve(model).bound())
                .isStrictlyBetween(unfinished.best().orElseThrow().objective(), unfinished.bound());
    }

    @Test
    void onlyBranchingRowsRaiseTheVersion() throws IOException {
        Solver stopping = solver.set(Parameters.NODE_LIMIT, 20L);
        stopping.checkpoint(folder.resolve("bounds")).solve(Knapsacks.model());
        stopping.plugin(ResumeTest::branchOnRows)
                .checkpoint(folder.resolve("rows"))
                .solve(Knapsacks.model());

        assertThat(Files.readAllBytes(folder.resolve("bounds"))[VERSION_BYTE]).isEqualTo((byte) 1);
        assertThat(Files.readAllBytes(folder.resolve("rows"))[VERSION_BYTE]).isEqualTo((byte) 2);
    }

    @Test
    void writingThemChangesNothingAndResumingSavesNodes() {
        Model large = Knapsacks.model();
        Solver two = solver.threads(2).set(Parameters.ROUND_WORK, 2000).set(Parameters.SOLO_WORK, 0L);
        Solver saving = solver.set(Parameters.CHECKPOINT_INTERVAL, 0.0);
        long nodes = nodes(solver, large);
        Path late = folder.resolve("late");
        saving.checkpoint(late).set(Parameters.NODE_LIMIT, nodes * 9 / 10).solve(large);

        assertThat(nodes(saving.checkpoint(folder.resolve("one")), large)).isEqualTo(nodes);
        assertThat(nodes(two.set(Parameters.CHECKPOINT_INTERVAL, 0.0).checkpoint(folder.resolve("two")), large))
                .isEqualTo(nodes(two, large));
        assertThat(nodes(solver.resume(late), large)).isLessThan(nodes / 2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("late", "one", "two");
    }

    @Property(tries = 200, seed = "1")
    void anyDamageIsRefusedAndLeftAsItIs(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = Files.readAllBytes(SAMPLE);
        int place = random.nextInt(random.nextBoolean() ? 70 : bytes.length);
        bytes[place] ^= (byte) (1 + random.nextInt(255));
        byte[] damaged = random.nextBoolean() ? bytes : Arrays.copyOf(bytes, place);
        Path file = Files.write(Files.createTempFile("damaged", ".ckpt"), damaged);
        try {
            assertRefused(solver.resume(file).checkpoint(file), model, file + ": is ");
            assertRefused(solver.checkpoint(file), model, file + ": is ");
            assertThat(file).hasBinaryContent(damaged);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void eachRefusalSaysWhy() throws IOException {
        Path copy = Files.copy(SAMPLE, folder.resolve("copy"));
        Model tighter = sampled(1);
        tighter.variables().get(5).setBounds(2, 2);
        byte[] newer = Files.readAllBytes(SAMPLE);
        newer[VERSION_BYTE] = 3;

        assertRefused(solver.resume(copy), tighter, "is a checkpoint of another model");
        assertRefused(solver.resume(copy), sampled(0), "is a checkpoint of another model");
        assertRefused(solver.resume(copy).set(Parameters.FEASIBILITY, 1e-5), model, "tolerance.feasibility=1.0E-6");
        assertRefused(solver.resume(Files.write(folder.resolve("newer"), newer)), model, "of version 3");
        assertRefused(solver.resume(folder.resolve("absent")), model, "no such file");
        assertRefused(solver.checkpoint(copy), model, "resume from it, or delete it");
        assertRefused(solver.checkpoint(folder), model, "is not a checkpoint");
        assertRefused(solver.checkpoint(folder.resolve("absent/file")), model, "its folder does not exist");
        assertThat(copy).hasSameBinaryContentAs(SAMPLE);
    }

    @Test
    void aFailureToWriteOnlyWarns() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        List<String> messages = new ArrayList<>();

        Result result = solver.checkpoint(inner.resolve("file"))
                .onProgress(
                        at -> inner.toFile().renameTo(folder.resolve("moved").toFile()))
                .plugin(registry ->
                        registry.messageHandler("test", "Listens.", () -> (level, source, text) -> messages.add(text)))
                .solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(messages).anyMatch(message -> message.contains("cannot be written"));
    }

    private static long nodes(Solver solver, Model model) {
        return solver.solve(model).statistics().nodes();
    }

    private static void assertRefused(Solver solver, Model model, String message) {
        assertThatThrownBy(() -> solver.solve(model))
                .isInstanceOf(UncheckedIOException.class)
                .hasCauseInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
