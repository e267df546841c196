package org.cinch.mip.fixedpoint;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.mip.tightening.BoundsTightener;
import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.TighteningTask;
import org.cinch.model.Box;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.UnavailableException;
import org.cinch.search.Workbench;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * The bounds that an engine reaches from the linear constraints of a model as it is given, with no presolve and no
 * least step. Only a change of under 1e-11, relative to a bound above 1, is taken for a rounding error.
 */
public final class FixedPoint implements Box {
    private final List<Variable> variables;
    private final double[] signedBounds;
    private final Outcome outcome;
    private final double[] secondsByRound;

    private FixedPoint(Model model, double[] signedBounds, Outcome outcome, double[] secondsByRound) {
        variables = List.copyOf(model.variables());
        this.signedBounds = signedBounds;
        this.outcome = outcome;
        this.secondsByRound = secondsByRound;
    }

    /** How propagation ended. */
    public enum Outcome {
        /** No row implies a tighter bound. */
        CONVERGED,
        /** The model has no solution. */
        INFEASIBLE,
        /** Bounds were still moving at the limit on rounds, or at one of the host's limits. */
        LIMIT
    }

    /**
     * Propagates a model.
     *
     * @param host the solver whose parameters, limits and message handlers are used
     * @throws UnavailableException if the engine can't run on this machine, or its device fails
     */
    public static FixedPoint of(Model model, Engine engine, int roundLimit, Solver host) {
        return of(model, engine, roundLimit, host, domain -> {});
    }

    /** As above, showing the bounds before the first round and after each. */
    static FixedPoint of(Model model, Engine engine, int roundLimit, Solver host, Consumer<Domain> watcher) {
        try (Workbench bench = IdleSearch.open(model, host)) {
            Domain domain = bench.search().domain();
            TighteningTask task =
                    new TighteningTask(bench.search(), bench.search().problem().rows(), Reason.UNEXPLAINED, true);
            try (BoundsTightener tightener = engine.create(task)) {
                task.connect(tightener, () -> {});
                watcher.accept(domain);
                DoubleArrayList seconds = new DoubleArrayList();
                long start = System.nanoTime();
                boolean moving = true;
                while (moving
                        && !domain.isFailed()
                        && seconds.size() < roundLimit
                        && !bench.search().effort().isStopped()) {
                    moving = tightener.round();
                    seconds.add((System.nanoTime() - start) / 1e9);
                    watcher.accept(domain);
                }
                Outcome outcome = domain.isFailed() ? Outcome.INFEASIBLE : moving ? Outcome.LIMIT : Outcome.CONVERGED;
                return new FixedPoint(model, signedBounds(domain), outcome, seconds.toArray());
            }
        }
    }

    static double[] signedBounds(Domain domain) {
        double[] bounds = new double[2 * domain.size()];
        Arrays.setAll(bounds, bound -> bound % 2 == 0 ? domain.lower(bound / 2) : -domain.upper(bound / 2));
        return bounds;
    }

    /** How propagation ended. */
    public Outcome outcome() {
        return outcome;
    }

    /** The number of rounds run. */
    public int rounds() {
        return secondsByRound.length;
    }

    /** The time of the first so many rounds, without setting the engine up. */
    public double seconds(int rounds) {
        return rounds == 0 ? 0 : secondsByRound[rounds - 1];
    }

    @Override
    public double lower(Variable variable) {
        return signedBounds[2 * index(variable)] + 0.0;
    }

    @Override
    public double upper(Variable variable) {
        return 0.0 - signedBounds[2 * index(variable) + 1];
    }

    private int index(Variable variable) {
        if (variable.index() < 0
                || variable.index() >= variables.size()
                || !variables.get(variable.index()).equals(variable)) {
            throw new IllegalArgumentException("variable '" + variable + "' was not in the model that was propagated");
        }
        return variable.index();
    }

    double signed(int bound) {
        return signedBounds[bound];
    }
}
