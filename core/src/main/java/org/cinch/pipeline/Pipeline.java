package org.cinch.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cinch.effort.Meter;
import org.cinch.engine.BranchAndBound;
import org.cinch.engine.Ending;
import org.cinch.engine.Kernel;
import org.cinch.engine.Session;
import org.cinch.engine.Start;
import org.cinch.engine.TreeSearch;
import org.cinch.fault.Fault;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.postsolve.Optimality;
import org.cinch.postsolve.PostsolveStack;
import org.cinch.postsolve.Presolved;
import org.cinch.postsolve.SameColumns;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;
import org.cinch.reduction.Presolve;
import org.cinch.registry.Catalog;
import org.cinch.result.Status;
import org.cinch.search.Messages;
import org.cinch.search.Subsolver;
import org.cinch.trust.Technique;
import org.jspecify.annotations.Nullable;

/** Presolves a problem and searches it, again after each restart. */
public final class Pipeline {
    /** A mean inherited across a restart counts for this many observations, one from an enclosing solve for one. */
    private static final int TRUST_AFTER_RESTART = 8;

    /** An incumbent within this share of the debug solution's value is as good as it. */
    private static final double SAME_OBJECTIVE = 1e-6;

    /** Presolve runs again after constraints have simplified, but not for ever. */
    private static final int MOST_SIMPLIFICATIONS = 20;

    /** The most elements, zeros included, in the matrix and costs of a problem that is first searched plainly. */
    private static final int TINY = 1000;

    private final Problem problem;
    private Session session;
    private @Nullable BiFunction<Session, Start, TreeSearch> searches;

    // What the solve begins with.
    private Formulation formulation;

    private BitSet pinned = new BitSet();
    private BranchingHistory inherited;
    private int trustInInherited = 1;
    private List<Row> inheritedCuts = List.of();

    // What each step hands to the next: the problem as it is now, and what is known about it.
    private Presolved transformed;
    private Presolved lastStep;
    private BranchingHistory history;
    private List<Row> cuts = List.of();

    private double @Nullable [] duals;
    private double @Nullable [] reducedCosts;
    private double bound = Double.NEGATIVE_INFINITY;
    private int restarts;
    private int simplifications;
    private @Nullable Status limit;

    public Pipeline(Problem problem, Session session) {
        this(problem, session, new BranchingHistory(0));
    }

    /** Prepares a solve that starts from an enclosing one's history, by the problem's columns. */
    Pipeline(Problem problem, Session session, BranchingHistory inherited) {
        this.problem = problem;
        this.session = session;
        this.inherited = inherited;
        transformed = new SameColumns(problem);
        formulation = new Formulation(transformed, session, null);
        lastStep = transformed;
        history = inherited;
    }

    /** Has each tree searched by something other than plain {@link BranchAndBound}. */
    public void searchWith(BiFunction<Session, Start, TreeSearch> factory) {
        searches = factory;
    }

    /**
     * Goes on with the part of the problem that an earlier solve has left, in which presolve must leave some columns
     * to the search. That solve may have cut off the debug solution for one as good.
     */
    public void resume(Presolved rest, BitSet pinnedInRest) {
        session = session.withoutDebugSolution();
        formulation = new Formulation(rest, session, null);
        pinned = pinnedInRest;
    }

    /**
     * Starts from what earlier solves have learned.
     *
     * @param learned the history, by the columns of the problem or of its {@linkplain #resume rest}
     * @param valid cuts that hold for all solutions of the problem
     * @param proved a bound that still holds; infinite if no better solution is left
     */
    public void inherit(BranchingHistory learned, List<Row> valid, double proved) {
        inherited = learned;
        history = learned;
        trustInInherited = TRUST_AFTER_RESTART;
        inheritedCuts = valid;
        bound = proved;
    }

    /** The history by the problem's columns: that of the last search, or else the one that it began with. */
    public BranchingHistory history() {
        int[] searched = new int[problem.columnCount()];
        Arrays.fill(searched, -1);
        for (int column = 0; column < transformed.problem().columnCount(); column++) {
            if (transformed.origin(column) >= 0) {
                searched[transformed.origin(column)] = column;
            }
        }
        BranchingHistory learned = new BranchingHistory(searched.length);
        learned.inherit(history, column -> searched[column], Integer.MAX_VALUE);
        learned.inherit(inherited, column -> searched[column] < 0 ? column : -1, Integer.MAX_VALUE);
        return learned;
    }

    /** The subsolvers for the searches of a solve that is enclosed by so many others. */
    public static Function<BranchingHistory, Subsolver> subsolvers(Catalog catalog, Meter meter, int nesting) {
        return history -> new NestedSolver(catalog.withoutProver(), meter, nesting, history);
    }

    /**
     * Solves the problem.
     *
     * @return the status, or null if numerical trouble has left it undecided
     * @throws Fault if a plugin throws
     */
    public @Nullable Status run() {
        if (bound >= session.incumbents().best()) {
            return conclude(Ending.EXHAUSTED);
        }
        try {
            formulation = formulation.reformulated();
            session = formulation.session();
            if (formulation.outcome() != Reformulation.Verdict.UNCHANGED) {
                return conclude(settle(formulation.outcome()));
            }
            if (isSettledPlainly()) {
                return conclude(Ending.EXHAUSTED);
            }
            boolean presolves = formulation.policy().allows(Technique.PRESOLVE);
            Ending ending = search(presolves);
            if (ending == Ending.UNDECIDED && formulation.fallback() != null) {
                formulation = formulation.fallback();
                session = formulation.session().withoutDebugSolution();
                session.messages()
                        .send(
                                Messages.Level.WARNING,
                                "numerics",
                                () -> "the reformulation is in trouble, and is given up");
                ending = search(presolves);
            }
            if (presolves && isInDoubt(ending)) {
                bound = ending == Ending.UNDECIDED ? bound : Double.NEGATIVE_INFINITY;
                Ending second = search(false);
                ending = second == Ending.UNDECIDED ? ending : second;
            }
            return conclude(ending);
        } catch (RuntimeException fault) {
            throw session.monitor().blame(fault);
        }
    }

    /** The bound that has been proved. */
    public double bound() {
        return Math.min(
                bound, formulation.policy().provedBy(session.incumbents().best()));
    }

    public int restarts() {
        return restarts;
    }

    /** The duals of the rows, if an LP solver or a reformulator has solved the problem to optimality. */
    public double @Nullable [] duals() {
        return duals;
    }

    /** The reduced costs that go with some {@link #duals()}. */
    public double[] reducedCosts(double[] rowDuals) {
        return reducedCosts == null ? Optimality.reducedCosts(problem, rowDuals) : reducedCosts;
    }

    /** Takes over a reformulator's answer. Its duals are those of the rows that it was shown. */
    private Ending settle(Reformulation outcome) {
        if (outcome instanceof Reformulation.Solved solved) {
            if (Collections.indexOfSubList(formulation.problem().rows(), problem.rows()) == 0) {
                duals = Arrays.copyOf(solved.duals(), problem.rows().size());
                reducedCosts = Arrays.copyOf(solved.reducedCosts(), problem.columnCount());
            }
            if (!session.incumbents().offer(formulation.origin().postsolve(solved.values()))) {
                throw new IllegalStateException("a reformulator's solution is infeasible");
            }
        }
        return outcome == Reformulation.Verdict.UNBOUNDED_IF_FEASIBLE ? Ending.UNBOUNDED_IF_FEASIBLE : Ending.EXHAUSTED;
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

    /** Tries branch-and-bound alone, which on a tiny problem often ends before the rest would have been set up. */
    private boolean isSettledPlainly() {
        Session full = session;
        int nodes = full.settings().get(Parameters.PLAIN_NODES);
        Problem given = formulation.problem();
        if (nodes == 0
                || searches != null
                || given.isLinearProgram()
                || !given.constraints().isEmpty()
                || (long) given.columnCount() * (1 + given.rows().size()) > TINY) {
            return false;
        }
        long lastNode = Math.min(full.monitor().nodes() + nodes, full.settings().get(Parameters.NODE_LIMIT));
        session = full.with(full.settings()
                .with(Parameters.NODE_LIMIT, lastNode)
                .with(Parameters.CUTS, false)
                .with(Parameters.HEURISTICS, false)
                .with(Parameters.CONFLICTS, false));
        Ending ending = search(false);
        session = full;
        return ending == Ending.EXHAUSTED;
    }

    private Ending search(boolean presolves) {
        transformed = formulation.origin();
        history = inherited;
        cuts = formulation.problem().equals(problem) ? inheritedCuts : List.of();
        Ending ending;
        do {
            ending = presolve(presolves);
            if (ending == null) {
                ending = searchTree(presolves);
            }
        } while (ending == Ending.RESTART);
        return ending;
    }

    /** Presolves and simplifies in turn. Returns how the solve ends, or null if it takes a search to tell. */
    private @Nullable Ending presolve(boolean presolves) {
        while (!isTimeUp()) {
            retireDebugSolution();
            Presolved step = new SameColumns(transformed.problem());
            if (presolves) {
                double[] debugValues = session.debugValues();
                Presolve presolve = new Presolve(
                        transformed.problem(),
                        session,
                        formulation.policy(),
                        pinnedColumns(),
                        debugValues == null ? null : transformed.project(debugValues));
                Ending verdict = presolve.run();
                if (verdict != null || isTimeUp()) {
                    return verdict == null ? Ending.STOPPED : verdict;
                }
                step = presolve.result();
                if (presolve.hasShrunk()) {
                    advance(step);
                    continue;
                }
            }
            advance(step);
            Problem simpler = presolves && simplifications < MOST_SIMPLIFICATIONS
                    ? new Simplification(transformed.problem()).apply()
                    : null;
            if (simpler == null) {
                return isTimeUp() ? Ending.STOPPED : null;
            }
            simplifications++;
            transformed = transformed.andThen(new SameColumns(simpler));
        }
        return Ending.STOPPED;
    }

    private Ending searchTree(boolean presolves) {
        boolean mayRestart = presolves && restarts < session.settings().get(Parameters.RESTARTS);
        Start start = new Start(transformed, history, cuts, bound, restarts, mayRestart);
        TreeSearch search = searches == null || transformed.problem().isLinearProgram()
                ? Kernel.load(session, start).branchAndBound()
                : searches.apply(session, start);
        Ending ending;
        try {
            ending = search.run();
        } finally {
            bound = Math.max(bound, search.bound());
        }
        limit = search.limit();
        if (ending == Ending.RESTART) {
            restarts++;
            transformed = transformed.andThen(
                    new SameColumns(search.leader().domain().copyProblem().build()));
            cuts = search.leader().relaxation().globalCuts();
        } else if (ending == Ending.EXHAUSTED
                && problem.isLinearProgram()
                && formulation.problem().isLinearProgram()
                && session.incumbents().improvements() > 0) {
            duals = originalDuals(search.leader().relaxation().duals());
        }
        return ending;
    }

    /** Moves on to a derived problem, with the history and the cuts. */
    private void advance(Presolved step) {
        transformed = transformed.andThen(step);
        lastStep = step;
        BranchingHistory earlier = history;
        history = new BranchingHistory(step.problem().columnCount());
        history.inherit(earlier, step::origin, earlier.equals(inherited) ? trustInInherited : TRUST_AFTER_RESTART);
        List<Row> carried = new ArrayList<>();
        for (Row cut : cuts) {
            Row reduced = step.reduce(cut);
            if (reduced != null) {
                carried.add(reduced);
            }
        }
        cuts = carried;
    }

    private BitSet pinnedColumns() {
        BitSet columns = new BitSet();
        for (int column = 0; !pinned.isEmpty() && column < transformed.problem().columnCount(); column++) {
            int first = transformed.origin(column);
            columns.set(column, first >= 0 && pinned.get(first));
        }
        return columns;
    }

    /** Polled before each step that loads the whole problem, since those steps can't be cut short. */
    private boolean isTimeUp() {
        limit = session.monitor().meter().stopReason();
        return limit != null;
    }

    /** Once it has been matched, the debug solution may rightly be cut off, and then has no image after presolve. */
    private void retireDebugSolution() {
        double[] debugValues = session.debugValues();
        if (debugValues != null) {
            double objective = problem.objective(debugValues);
            if (session.incumbents().best() <= objective + SAME_OBJECTIVE * Math.max(1, Math.abs(objective))) {
                session = session.withoutDebugSolution();
            }
        }
    }

    /**
     * Undoes presolve for the duals. Should they then not prove optimality, as after a reformulation, the LP is solved
     * as it was given.
     */
    private double @Nullable [] originalDuals(double @Nullable [] found) {
        if (found == null || transformed.problem().equals(problem)) {
            return found;
        }
        double[] expanded = lastStep instanceof PostsolveStack stack ? stack.postsolveDuals(found) : found;
        if (expanded.length == problem.rows().size()
                && Optimality.holds(problem, session.incumbents().pool().values(0), expanded)) {
            return expanded;
        }
        Pipeline plain = new Pipeline(problem, session.auxiliary(problem, session.incumbents()::offer), inherited);
        plain.search(false);
        return plain.duals;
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
        Problem feasibility = problem.toBuilder().dropObjective().build();
        return new Pipeline(feasibility, session.auxiliary(feasibility, session.incumbents()::offer), inherited).run();
    }
}
