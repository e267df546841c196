package org.cinch.engine;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cinch.clique.ImplicationGraph;
import org.cinch.cut.CutRound;
import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.domain.Witness;
import org.cinch.effort.Ledger;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.result.Progress;
import org.cinch.search.Search;
import org.cinch.solution.ObjectiveGrid;
import org.cinch.solution.SolutionStore;
import org.cinch.state.EventKind;
import org.cinch.tree.ActivePath;
import org.jspecify.annotations.Nullable;

/** The data structures of one search, wired together. The steps of the solving loop work on these. */
public final class SearchState {
    final Session session;
    final Start start;
    final Problem problem;
    final boolean rigorous;
    final Map<Class<?>, Object> shared = new HashMap<>();
    final Tolerances tolerances;
    final Ledger ledger;
    final Witness witness;
    final TrailedDomain domain;
    final Propagation propagation;
    final ActivePath path;
    final SolutionStore solutions;
    final CutRound cuts;
    final TreeView tree = new TreeView(this);
    final LazyRelaxation relaxation;
    final Roster roster;
    final Learning learning;

    /** Null unless the problem has modifiable rows. */
    final @Nullable PriceLoop pricing;

    private @Nullable Locks locks;
    private @Nullable ImplicationGraph implications;
    private Stage stage = Stage.LOADING;

    /** Loads a problem: makes the plugins, and has the handlers adopt its rows and constraints. */
    public SearchState(Session session, Start start, boolean handlersOnly) {
        this.session = session;
        this.start = start;
        problem = start.presolved().problem();
        rigorous = problem.isRigorous();
        tolerances = session.settings().tolerances();
        ledger = session.ledger();
        witness = witness();
        domain = new TrailedDomain(problem, tolerances, ledger, witness);
        propagation = new Propagation(domain, ledger);
        path = new ActivePath(problem, tolerances, domain, propagation, witness, start.bound());
        solutions = new SolutionStore(
                start.presolved(),
                new ObjectiveGrid(problem, session.settings().get(Parameters.RIGOROUS_GAP)),
                tolerances,
                session.incumbents(),
                ledger,
                this::satisfiesHandlers,
                this::improved);
        cuts = new CutRound(problem, domain, tolerances, ledger, witness);
        relaxation = new LazyRelaxation(this);
        learning = new Learning(this);
        pricing = problem.isModifiable() ? new PriceLoop(this) : null;
        roster = new Roster(this, handlersOnly);
        roster.load();
        stage = Stage.SOLVING;
    }

    /** The search as the plugin that is now running sees it. */
    public Search view() {
        return new PluginView(this, ledger.current());
    }

    /** The problem with the current global bounds. */
    public Problem.Builder copyProblem() {
        Problem.Builder copy = problem.toBuilder();
        for (int column = 0; column < problem.columnCount(); column++) {
            copy.setBounds(column, domain.globalLower(column), domain.globalUpper(column));
        }
        return copy;
    }

    public LazyRelaxation relaxation() {
        return relaxation;
    }

    /** Tells the plugins that the search is over. */
    public void end() {
        domain.events().publish(EventKind.SEARCH_ENDED);
    }

    /** Whether one LP solve is all that the problem needs. */
    boolean isPlainLp() {
        return problem.isLinearProgram() && relaxation.isAvailable();
    }

    /** The LP, which is built now if it has not been. */
    LpRelaxation lp() {
        return relaxation.lp();
    }

    Locks locks() {
        if (locks == null) {
            locks = Locks.of(problem);
        }
        return locks;
    }

    ImplicationGraph implications() {
        if (implications == null) {
            implications = new ImplicationGraph(problem, domain, tolerances, witness);
        }
        return implications;
    }

    boolean isLoading() {
        return stage == Stage.LOADING;
    }

    void setStage(Stage next) {
        stage = next;
    }

    void requireStage(Stage wanted, String action) {
        if (stage != wanted || propagation.isRunning()) {
            String now = propagation.isRunning() ? "propagating" : stage.name().toLowerCase(Locale.ROOT);
            throw new IllegalStateException("can't " + action + " while " + now);
        }
    }

    private Witness witness() {
        double[] original = session.witness();
        if (original == null) {
            return new Witness(null, () -> false);
        }
        double[] values = start.presolved().project(original);
        double objective = problem.objective(values);
        return new Witness(values, () -> objective + solutions.grid().noise(objective) < solutions.cutoff());
    }

    private boolean satisfiesHandlers(double[] values) {
        for (Active<ConstraintHandler> handler : roster.handlers) {
            ledger.enter(handler.account());
            boolean satisfied = handler.plugin().check(values);
            ledger.leave();
            if (!satisfied) {
                return false;
            }
        }
        return true;
    }

    private void improved() {
        domain.events().publish(EventKind.INCUMBENT);
        tree.report(Progress.Milestone.INCUMBENT);
    }

    /** What a search is doing, which decides what plugins may ask of it. */
    enum Stage {
        LOADING,
        SOLVING,
        PROBING
    }
}
