package org.cinch.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.tightening.Engines;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.numerics.SparseMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A full round of the parallel engine beside a plain sparse matrix-vector product, on two million random nonzeros in
 * ranged rows. One row in a hundred tightens bounds, which are applied and then undone within the time.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class RoundBenchmark {
    private static final int ROWS = 100_000;
    private static final int COLUMNS = 50_000;
    private static final int LENGTH = 20;

    private final Model model = model();
    private final Harness oneThread =
            new Harness(model, "parallel", Solver.bare().set(Engines.THREADS, 1));
    private final Harness twoThreads =
            new Harness(model, "parallel", Solver.bare().set(Engines.THREADS, 2));
    private final SparseMatrix matrix = SparseMatrix.ofRows(oneThread.rows, COLUMNS);
    private final double[] vector = new double[COLUMNS];
    private final double[] product = new double[ROWS];

    @Setup
    public void fill() {
        Arrays.fill(vector, 1);
    }

    @TearDown
    public void release() {
        oneThread.close();
        twoThreads.close();
    }

    @Benchmark
    public double[] product() {
        for (int row = 0; row < ROWS; row++) {
            double sum = 0;
            for (int entry = matrix.start(row), end = matrix.end(row); entry < end; entry++) {
                sum += matrix.value(entry) * vector[matrix.index(entry)];
            }
            product[row] = sum;
        }
        return product;
    }

    @Benchmark
    public int roundOnOneThread() {
        return round(oneThread);
    }

    @Benchmark
    public int roundOnTwoThreads() {
        return round(twoThreads);
    }

    private static int round(Harness engine) {
        engine.probe.push();
        engine.tightener.round();
        int changes = engine.domain.changeCount();
        engine.probe.pop();
        return changes;
    }

    private static Model model() {
        Random random = new Random(1);
        Model model = new Model("round");
        IntStream.range(0, COLUMNS).forEach(column -> model.integer("x" + column, 0, 10));
        for (int row = 0; row < ROWS; row++) {
            LinearExpression.Builder terms = LinearExpression.builder();
            random.ints(LENGTH, 0, COLUMNS)
                    .forEach(column ->
                            terms.add(1 + random.nextInt(9), model.variables().get(column)));
            model.add(terms.build().between(10, row % 100 == 0 ? 75 : 400));
        }
        return model;
    }
}
