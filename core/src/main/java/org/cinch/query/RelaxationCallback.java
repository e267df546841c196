package org.cinch.query;

import java.util.Map;
import java.util.function.Consumer;
import org.cinch.fault.Fault;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.result.NodeRelaxation;
import org.cinch.search.Search;
import org.cinch.solution.SolutionStore;
import org.jspecify.annotations.Nullable;

/**
 * Shows a user's callback each LP optimum of the tree, and takes its solutions. It is a handler with no constraints,
 * since those are asked at every node whatever else is switched off. As a heuristic it also sees a root that is
 * closed or restarted before any handler is asked.
 */
public final class RelaxationCallback implements ConstraintHandler, Heuristic {
    private static final long COMPLETION_NODES = 500;

    private final Search search;
    private final SolutionStore solutions;
    private final Consumer<NodeRelaxation> callback;

    private RelaxationCallback(Search search, Consumer<NodeRelaxation> callback) {
        this.search = search;
        this.callback = callback;
        // Plugins see only the presolved problem; the way back to the model is the kernel's.
        solutions = (SolutionStore) search.solutions();
    }

    /** The plugin for a callback, given a name that no other plugin has. */
    public static Plugin plugin(String name, Consumer<NodeRelaxation> callback) {
        return registry -> {
            registry.handler(
                            name,
                            "Shows a callback the nodes' LP optima.",
                            search -> new RelaxationCallback(search, callback))
                    .priority(Integer.MAX_VALUE)
                    .frequency(-1);
            registry.heuristic(
                            name + "root",
                            "Shows a callback the root's LP optima between rounds of cuts.",
                            search -> new RelaxationCallback(search, callback))
                    .priority(Integer.MAX_VALUE)
                    .timing(Timing.BETWEEN_CUT_ROUNDS);
        };
    }

    @Override
    public boolean check(double[] values) {
        return true;
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        if (!candidate.isLpOptimum() || !isMainSearch()) {
            return Enforcement.FEASIBLE;
        }
        show();
        boolean pruned = search.relaxation().solution().fractionalCount() > 0
                && search.tree().current().bound() > solutions.cutoff();
        return pruned ? Enforcement.CUTOFF : Enforcement.FEASIBLE;
    }

    @Override
    public boolean isDue(Timing timing) {
        return isMainSearch();
    }

    @Override
    public void run(Timing timing) {
        show();
    }

    private boolean isMainSearch() {
        return search.subsolver().nesting() == 0;
    }

    private void show() {
        View view = new View(
                search.relaxation().solution().values().clone(),
                search.tree().current().depth());
        try {
            callback.accept(view);
        } catch (RuntimeException thrown) {
            throw Fault.of("a callback of onRelaxation", thrown);
        } finally {
            view.isOpen = false;
        }
    }

    private void offer(Map<Variable, Double> given) {
        Problem original = solutions.original();
        double[] values = new double[original.columnCount()];
        given.forEach((variable, value) -> {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("the offered value of variable '" + variable + "' is " + value);
            }
            values[original.column(variable)] = value;
        });
        search.effort().charge(values.length);
        if (given.size() == values.length) {
            solutions.submitOriginal(values);
            return;
        }
        Problem.Builder rest = original.toBuilder();
        for (Variable variable : given.keySet()) {
            int column = original.column(variable);
            boolean whole = original.isInteger(column) && search.tolerances().isIntegral(values[column]);
            double value = whole ? Math.rint(values[column]) : values[column];
            if (whole != original.isInteger(column)
                    || !search.tolerances().isWithin(value, original.lower(column), original.upper(column), 0)) {
                return;
            }
            rest.setBounds(column, value, value);
        }
        Settings settings = search.settings().with(Parameters.NODE_LIMIT, COMPLETION_NODES);
        search.subsolver().solve(rest.build(), settings, solutions.bestObjective(), solutions::submitOriginal);
    }

    /** Presolve is undone only if the callback asks for a value. */
    private final class View implements NodeRelaxation {
        private final double[] presolved;
        private final int depth;
        private double @Nullable [] original;
        private boolean isOpen = true;

        View(double[] presolved, int depth) {
            this.presolved = presolved;
            this.depth = depth;
        }

        @Override
        public double value(Variable variable) {
            if (original == null) {
                original = solutions.postsolve(presolved);
            }
            return original[solutions.original().column(variable)];
        }

        @Override
        public Tolerances tolerances() {
            return search.tolerances();
        }

        @Override
        public int depth() {
            return depth;
        }

        @Override
        public boolean offer(Map<Variable, Double> values) {
            if (!isOpen) {
                throw new IllegalStateException("a solution can be offered only until the callback returns");
            }
            long before = solutions.improvements();
            RelaxationCallback.this.offer(values);
            return solutions.improvements() > before;
        }
    }
}
