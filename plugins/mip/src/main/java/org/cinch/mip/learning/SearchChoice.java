package org.cinch.mip.learning;

import java.util.Set;
import java.util.stream.IntStream;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.mip.knapsack.LiteralRow;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Side;

/**
 * Says which search leads, the learning search or the tree with its LP. Where that is in doubt, the other gets turns on
 * a copy of the problem, so that a wrong choice costs a factor and not the solve.
 */
final class SearchChoice {
    /** Nogoods over a row of up to this many variables say about as much as the row itself. */
    private static final int SHORT_ROW = 8;

    private static final int SHORT_SCOPE = 32;

    private static final double LEAST_INTEGER_SHARE = 0.9;

    /** Of several threads on a problem with explained constraints, this one runs the tree, in place of the turns. */
    private static final int TREE_THREAD = 1;

    /** Whoever puts another branching rule or node selector first wants to see it decide. */
    private static final Set<String> DEFAULT_STRATEGIES = Set.of("reliability", "estimate");

    private final Search search;
    private final boolean isExplained;
    private Lead lead;

    /** Who leads. */
    enum Lead {
        /** The tree alone. */
        TREE,
        /** The tree, with turns for the learning search while much of the gap is open. */
        TREE_WITH_TURNS,
        /** Not known before the root's LP is. */
        UNDECIDED,
        /** The learning search, with turns for the tree. */
        LEARNING_WITH_TURNS,
        /** The learning search for good, with turns for the searches that raise its bound. */
        LEARNING_WITH_BOUNDING,
        /** The learning search alone. */
        LEARNING
    }

    private SearchChoice(Search search) {
        this.search = search;
        isExplained = hasExplained(search.problem());
        lead = switch (search.settings().get(LearningPlugins.MODE)) {
            case ALWAYS -> Lead.LEARNING;
            case NEVER -> Lead.TREE;
            case AUTO -> chooseByStructure();
        };
    }

    /** The one choice of a search. It can be asked for once loading is over. */
    static SearchChoice of(Search search) {
        return search.shared(SearchChoice.class, SearchChoice::new);
    }

    /** Whether it has explained constraints, and few continuous variables, which take an LP at each leaf. */
    static boolean suitsLearning(Problem problem) {
        return hasExplained(problem)
                && IntStream.range(0, problem.columnCount())
                                .filter(problem::isInteger)
                                .count()
                        >= LEAST_INTEGER_SHARE * problem.columnCount();
    }

    Lead lead() {
        return lead;
    }

    /** Whether the problem has an {@link ExplainedConstraint}, and so is one for the learning search. */
    boolean isExplained() {
        return isExplained;
    }

    /** An LP that bounds the root no better than propagation does has not seen the constraints that matter. */
    void chooseByRootBound(double lpBound) {
        double propagated = new Objective(search).least();
        double better = propagated + search.tolerances().feasibility() * Math.max(1, Math.abs(propagated));
        lead = lpBound <= better ? Lead.LEARNING_WITH_TURNS : Lead.TREE_WITH_TURNS;
    }

    /** The tree has shown in a turn that its bound is worth having. */
    void chooseTree() {
        lead = Lead.TREE_WITH_TURNS;
    }

    private Lead chooseByStructure() {
        Problem problem = search.problem();
        if (isExplained && ModelOrder.isStrict(problem)) {
            return Lead.LEARNING;
        }
        if (!(isExplained ? suitsLearning(problem) : hasOnlyBoundedIntegers())
                || !DEFAULT_STRATEGIES.containsAll(search.treeStrategies())) {
            return Lead.TREE;
        }
        if (!search.relaxation().isAvailable() || search.settings().get(Parameters.LP_FREQUENCY) < 0) {
            return Lead.LEARNING;
        }
        if (search.subsolver().nesting() > 0) {
            return isExplained ? Lead.LEARNING : Lead.TREE;
        }
        if (isExplained) {
            return search.effort().thread() == TREE_THREAD ? Lead.TREE : Lead.LEARNING_WITH_BOUNDING;
        }
        if (new Objective(search).isConstant()) {
            return isMostlyLogical() ? Lead.LEARNING_WITH_TURNS : Lead.TREE;
        }
        if (!problem.constraints().isEmpty()) {
            return isMostlyLogical() ? Lead.UNDECIDED : Lead.TREE;
        }
        // With few rows for its columns, as in set partitioning, propagation has little to go on.
        boolean isFormula = problem.rows().size() >= problem.columnCount() / 2
                && problem.rows().stream().allMatch(this::isLogical);
        return isFormula ? Lead.TREE_WITH_TURNS : Lead.TREE;
    }

    private static boolean hasExplained(Problem problem) {
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof ExplainedConstraint) {
                return true;
            }
        }
        return false;
    }

    private boolean hasOnlyBoundedIntegers() {
        Problem problem = search.problem();
        return IntStream.range(0, problem.columnCount())
                .allMatch(column -> problem.isInteger(column)
                        && Math.max(-problem.lower(column), problem.upper(column))
                                <= ConflictDrivenSearch.LARGEST_DECISION);
    }

    /**
     * Whether at most half of the model's entries lie in long weighted sums, where only the LP can count, or in
     * constraints over most of the variables. Those tend to speak through cuts, and their nogoods exclude little.
     */
    private boolean isMostlyLogical() {
        long surplus = 0;
        for (Row row : search.problem().rows()) {
            surplus += isLogical(row) ? row.size() : -row.size();
        }
        for (Constraint constraint : search.problem().constraints()) {
            int scope = search.problem().columns(constraint).length;
            surplus += scope <= Math.max(SHORT_SCOPE, search.problem().columnCount() / 2) ? scope : -scope;
        }
        return surplus >= 0;
    }

    private boolean isLogical(Row row) {
        return row.size() <= SHORT_ROW
                || (isClauseOrClique(row, Side.LOWER, row.lower()) && isClauseOrClique(row, Side.UPPER, row.upper()));
    }

    private boolean isClauseOrClique(Row row, Side side, double limit) {
        if (Double.isInfinite(limit)) {
            return true;
        }
        LiteralRow literals = LiteralRow.of(row, side, search.domain(), search.tolerances());
        return literals != null && (literals.allowsAtMost(1) || literals.allowsAtMost(row.size() - 1));
    }
}
