package org.cinch.benchmarks;

import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.cinch.Solver;
import org.cinch.mip.tightening.Engines;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time per variable of a dive to a leaf and back. Disjoint knapsack rows cover 10,000 variables; each variable in
 * turn is raised by one if it can be, and the change is propagated.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class DiveBenchmark {
    private static final int VARIABLES = 10_000;

    /** The engine, or the incremental engine's method. */
    @Param({"sequential", "auto"})
    public String method = "";

    /** The terms per row. */
    @Param({"5", "10000"})
    public int length;

    /** The variables' upper bound. */
    @Param({"1", "10"})
    public int range;

    /** The capacity, as a share of a row's total weight. */
    @Param("0.5")
    public double share;

    private @Nullable Harness harness;

    @Setup
    public void load() {
        Random random = new Random(1);
        Model model = new Model("dive");
        for (int first = 0; first < VARIABLES; first += length) {
            LinearExpression.Builder terms = LinearExpression.builder();
            int total = 0;
            for (int term = first; term < Math.min(first + length, VARIABLES); term++) {
                int weight = 1 + random.nextInt(1000);
                terms.add(weight, model.integer("x" + term, 0, range));
                total += weight;
            }
            model.add(terms.build().atMost(Math.floor(share * total)));
        }
        harness = method.equals("sequential")
                ? new Harness(model, method, Solver.bare())
                : new Harness(model, "incremental", Solver.bare().set(Engines.METHOD, Engines.METHOD.parse(method)));
        harness.propagate();
    }

    @TearDown
    public void release() {
        Objects.requireNonNull(harness).close();
    }

    @Benchmark
    @OperationsPerInvocation(VARIABLES)
    public int dive() {
        Harness engine = Objects.requireNonNull(harness);
        engine.probe.push();
        for (int variable = 0; variable < VARIABLES; variable++) {
            if (!engine.domain.isFixed(variable)) {
                engine.domain.decide(variable, Side.LOWER, 1);
                engine.propagate();
            }
        }
        int changes = engine.domain.changeCount();
        engine.probe.pop();
        return changes;
    }
}
