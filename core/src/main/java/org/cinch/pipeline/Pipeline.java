package org.cinch.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cinch.effort.Meter;
import org.cinch.engine.BranchAndBound;
import org.cinch.engine.Ending;
import org.cinch.engine.SearchState;
import org.cinch.engine.Session;
import org.cinch.engine.Start;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Presolved;
import org.cinch.problem.Problem;
import org.cinch.registry.Catalog;
import org.cinch.result.Status;
import org.cinch.search.Subsolver;
import org.cinch.solution.Incumbents;
import org.jspecify.annotations.Nullable;

/** Presolves a problem and searches it, again after each restart. */
public final class Pipeline {
    /** A mean inherited across a restart counts for this many observations, one from an enclosing solve for one. */
    private static final int TRUST_AFTER_RESTART = 8;

    private final Problem problem;
    private final Session session;
    private final BranchingHistory inherited;
    private double bound = Double.NEGATIVE_INFINITY;
    private int restarts;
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
            if (ending == Ending.UNDECIDED && presolves) {
                // Undoing presolve can magnify an error that was within the tolerance.
                ending = search(false);
            }
            return conclude(ending);
        } catch (PluginFault fault) {
            throw fault;
        } catch (RuntimeException fault) {
            throw new PluginFault(session.ledger().current(), fault);
        }
    }

    /** The bound that has been proved. */
    public double bound() {
        return Math.min(bound, session.incumbents().best());
    }

    public int restarts() {
        return restarts;
    }

    private Ending search(boolean presolves) {
        Presolved whole = Presolved.sameColumns(problem);
        Problem unpresolved = problem;
        BranchingHistory history = inherited;
        List<Row> cuts = List.of();
        while (true) {
            Presolved step = Presolved.sameColumns(unpresolved);
            whole = whole.andThen(step);
            boolean mayRestart = presolves && restarts < session.settings().get(Parameters.RESTARTS);
            Start start = new Start(whole, carry(history, step), carry(cuts, step), bound, restarts, mayRestart);
            SearchState state = new SearchState(session, start, false);
            BranchAndBound search = new BranchAndBound(state);
            Ending ending = search.run();
            bound = Math.max(bound, search.bound());
            limit = search.limit();
            if (ending != Ending.RESTART) {
                return ending;
            }
            restarts++;
            unpresolved = state.copyProblem().build();
            history = start.history();
            cuts = state.globalCuts();
        }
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
        Problem.Builder builder = problem.toBuilder();
        for (int column = 0; column < problem.columnCount(); column++) {
            builder.setCost(column, 0);
        }
        Problem aimless = builder.build();
        Incumbents any = new Incumbents(
                aimless,
                Parameters.tolerances(session.settings()),
                1,
                Double.POSITIVE_INFINITY,
                session.incumbents()::offer);
        Session quiet = new Session(
                session.catalog(), session.settings(), session.ledger(), any, null, session.subsolvers(), null);
        return new Pipeline(aimless, quiet, inherited).run();
    }
}
