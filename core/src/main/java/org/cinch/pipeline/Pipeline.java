package org.cinch.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cinch.effort.Account;
import org.cinch.effort.Meter;
import org.cinch.engine.BranchAndBound;
import org.cinch.engine.Ending;
import org.cinch.engine.SearchState;
import org.cinch.engine.Session;
import org.cinch.engine.Start;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.UnavailableException;
import org.cinch.postsolve.Optimality;
import org.cinch.postsolve.PostsolveStack;
import org.cinch.problem.Presolved;
import org.cinch.problem.Problem;
import org.cinch.reduction.Presolve;
import org.cinch.registry.Catalog;
import org.cinch.result.Status;
import org.cinch.search.Subsolver;
import org.jspecify.annotations.Nullable;

/** Presolves a problem and searches it, again after each restart. */
public final class Pipeline {
    /** A mean inherited across a restart counts for this many observations, one from an enclosing solve for one. */
    private static final int TRUST_AFTER_RESTART = 8;

    /** An incumbent within this share of the debug solution's value is as good as it. */
    private static final double SAME_OBJECTIVE = 1e-6;

    /** Presolve runs again after constraints have simplified, but not for ever. */
    private static final int MOST_SIMPLIFICATIONS = 20;

    private final Problem problem;
    private final BranchingHistory inherited;
    private Session session;
    private double @Nullable [] duals;
    private double bound = Double.NEGATIVE_INFINITY;
    private int restarts;
    private int simplifications;
    private @Nullable Status limit;

    /** Prepares a solve that starts from a history by the problem's columns, which may be empty. */
    public Pipeline(Problem problem, Session session, BranchingHistory inherited) {
        this.problem = problem;
        this.session = session;
        this.inherited = inherited;
    }

    /** The subsolvers for the searches of a solve that is enclosed by so many others. */
    public static Function<BranchingHistory, Subsolver> subsolvers(Catalog catalog, Meter meter, int nesting) {
        return history -> new NestedSolver(catalog, meter, nesting, history);
    }

    /**
     * Solves the problem.
     *
     * @return the status, or null if numerical trouble has left it undecided
     * @throws PluginFault if a plugin throws
     */
    public @Nullable Status run() {
        try {
            boolean presolves = session.settings().get(Parameters.PRESOLVE);
            Ending ending = search(presolves);
            if (presolves && isInDoubt(ending)) {
                bound = ending == Ending.UNDECIDED ? bound : Double.NEGATIVE_INFINITY;
                Ending second = search(false);
                ending = second == Ending.UNDECIDED ? ending : second;
            }
            return conclude(ending);
        } catch (UnavailableException missing) {
            throw missing;
        } catch (RuntimeException fault) {
            Account culprit = session.ledger().current();
            throw PluginFault.of(culprit.kind() + " '" + culprit.name() + "'", fault);
        }
    }

    /** The bound that has been proved. */
    public double bound() {
        return Math.min(bound, session.incumbents().best());
    }

    public int restarts() {
        return restarts;
    }

    /** The duals of the rows, if the problem is an LP that an LP solver has solved to optimality. */
    public double @Nullable [] duals() {
        return duals;
    }

    /**
     * Presolve and its undoing can magnify an error that was within the tolerance. That shows when a solution fails the
     * final check, or when an LP that is only just feasible seems not to be.
     */
    private boolean isInDoubt(Ending ending) {
        return ending == Ending.UNDECIDED
                || (ending == Ending.EXHAUSTED
                        && problem.isLinearProgram()
                        && session.incumbents().best() == Double.POSITIVE_INFINITY);
    }

    private Ending search(boolean presolves) {
        Presolved whole = Presolved.sameColumns(problem);
        Problem unpresolved = problem;
        BranchingHistory history = inherited;
        List<Row> cuts = List.of();
        while (!isTimeUp()) {
            retireWitness();
            Presolved step = Presolved.sameColumns(unpresolved);
            if (presolves) {
                double[] witness = session.witness();
                Presolve presolve = new Presolve(unpresolved, session, witness == null ? null : whole.project(witness));
                Ending verdict = presolve.run();
                if (verdict != null) {
                    return verdict;
                }
                if (isTimeUp()) {
                    return Ending.STOPPED;
                }
                step = presolve.result();
            }
            whole = whole.andThen(step);
            history = carry(history, step);
            cuts = carry(cuts, step);
            Problem simpler = presolves && simplifications < MOST_SIMPLIFICATIONS
                    ? new Simplification(step.problem()).apply()
                    : null;
            if (simpler != null) {
                simplifications++;
                unpresolved = simpler;
                continue;
            }
            if (isTimeUp()) {
                return Ending.STOPPED;
            }
            boolean mayRestart = presolves && restarts < session.settings().get(Parameters.RESTARTS);
            Start start = new Start(whole, history, cuts, bound, restarts, mayRestart);
            SearchState state = new SearchState(session, start, false);
            BranchAndBound search = new BranchAndBound(state);
            Ending ending;
            try {
                ending = search.run();
            } catch (OutOfMemoryError full) {
                bound = Math.max(bound, search.settledBound());
                throw full;
            }
            bound = Math.max(bound, search.bound());
            limit = search.limit();
            if (ending == Ending.EXHAUSTED
                    && problem.isLinearProgram()
                    && session.incumbents().improvements() > 0) {
                duals = originalDuals(state.duals(), step);
            }
            if (ending != Ending.RESTART) {
                return ending;
            }
            restarts++;
            unpresolved = state.copyProblem().build();
            cuts = state.globalCuts();
        }
        return Ending.STOPPED;
    }

    /** Polled before each step that loads the whole problem, since those steps can't be cut short. */
    private boolean isTimeUp() {
        limit = session.ledger().meter().stopReason();
        return limit != null;
    }

    /** Once it has been matched, the debug solution may rightly be cut off, and then has no image after presolve. */
    private void retireWitness() {
        double[] witness = session.witness();
        if (witness != null) {
            double objective = problem.objective(witness);
            if (session.incumbents().best() <= objective + SAME_OBJECTIVE * Math.max(1, Math.abs(objective))) {
                session = session.withoutWitness();
            }
        }
    }

    /** Undoes presolve for the duals. Should they then not prove optimality, the LP is solved as it was given. */
    private double @Nullable [] originalDuals(double @Nullable [] found, Presolved step) {
        if (found == null || !(step instanceof PostsolveStack stack)) {
            return found;
        }
        double[] expanded = stack.expandDuals(found);
        if (Optimality.holds(problem, session.incumbents().pool().values(0), expanded)) {
            return expanded;
        }
        Pipeline plain = new Pipeline(problem, session.aside(problem, session.incumbents()::offer), inherited);
        plain.search(false);
        return plain.duals;
    }

    private BranchingHistory carry(BranchingHistory history, Presolved step) {
        BranchingHistory carried = new BranchingHistory(step.problem().columnCount());
        carried.inherit(history, step::origin, history.equals(inherited) ? 1 : TRUST_AFTER_RESTART);
        return carried;
    }

    private static List<Row> carry(List<Row> cuts, Presolved step) {
        List<Row> carried = new ArrayList<>();
        for (Row cut : cuts) {
            Row reduced = step.reduce(cut);
            if (reduced != null) {
                carried.add(reduced);
            }
        }
        return carried;
    }

    private @Nullable Status conclude(Ending ending) {
        return switch (ending) {
            case EXHAUSTED -> {
                bound = Double.POSITIVE_INFINITY;
                yield session.incumbents().improvements() > 0 ? Status.OPTIMAL : Status.INFEASIBLE;
            }
            case UNBOUNDED_IF_FEASIBLE -> {
                Status status = session.incumbents().pool().size() > 0 ? Status.OPTIMAL : findAnySolution();
                bound = status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
                yield status == Status.OPTIMAL ? Status.UNBOUNDED : status;
            }
            case STOPPED -> limit;
            case UNDECIDED, BRANCHED, RESTART -> null;
        };
    }

    private @Nullable Status findAnySolution() {
        Problem aimless = problem.toBuilder().dropObjective().build();
        return new Pipeline(aimless, session.aside(aimless, session.incumbents()::offer), inherited).run();
    }
}
