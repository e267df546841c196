package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Branching;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Split;
import org.cinch.relaxation.WarmStart;
import org.cinch.search.History;
import org.cinch.search.LpSolution;
import org.cinch.search.Node;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.cinch.tree.ActivePath;
import org.cinch.tree.TreeNode;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Branches at the current node: the rules choose among candidates, and children get their estimates and order. */
final class Brancher implements Branching {
    /** A rule that shaves a wide domain value by value instead of branching must not hold up a node for ever. */
    private static final int MOST_CHOICES_AT_NODE = 200;

    private final TrailedDomain domain;
    private final ActivePath path;
    private final LazyRelaxation relaxation;
    private final History history;
    private final Stage stage;
    private final SolveMonitor monitor;
    private final List<ActivePlugin<? extends Propagator>> propagators;
    private final List<ActivePlugin<BranchingRule>> branchingRules;

    private final List<TreeNode> children = new ArrayList<>();
    private final IntArrayList variables = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    private int highestPriority;
    private @Nullable Node lastNode;
    private int choicesAtNode;

    private boolean fractional;

    /** Whether the node's LP solution is optimal, which gives children their estimates and starting basis. */
    private boolean hasLp;

    Brancher(
            TrailedDomain domain,
            ActivePath path,
            LazyRelaxation relaxation,
            History history,
            Stage stage,
            SolveMonitor monitor,
            List<ActivePlugin<? extends Propagator>> propagators,
            List<ActivePlugin<BranchingRule>> branchingRules) {
        this.domain = domain;
        this.path = path;
        this.relaxation = relaxation;
        this.history = history;
        this.stage = stage;
        this.monitor = monitor;
        this.propagators = propagators;
        this.branchingRules = branchingRules;
    }

    /** Forgets all children, before a new relaxed solution is enforced. */
    void begin(boolean lpIsOptimal) {
        hasLp = lpIsOptimal;
        children.clear();
    }

    /** Starts a list of candidates. */
    void clearCandidates(boolean areFractional) {
        fractional = areFractional && hasLp;
        variables.clear();
        values.clear();
    }

    /** Adds a candidate, keeping only those of the highest priority. */
    void offer(int variable, double value) {
        int priority = domain.problem().branchingPriority(variable);
        if (variables.isEmpty() || priority > highestPriority) {
            variables.clear();
            values.clear();
            highestPriority = priority;
        }
        if (priority == highestPriority) {
            variables.add(variable);
            values.add(value);
        }
    }

    /** Lets the rules choose among the candidates, and splits the first if all of them pass. */
    Enforcement choose() {
        choicesAtNode = path.current().equals(lastNode) ? choicesAtNode + 1 : 1;
        lastNode = path.current();
        for (ActivePlugin<BranchingRule> rule : branchingRules) {
            if (rule.runsAt(path.current().depth()) && choicesAtNode <= MOST_CHOICES_AT_NODE) {
                int changesBefore = domain.changeCount();
                Enforcement outcome = rule.enter().branch(this);
                stage.require(Stage.Kind.SOLVING, "return from a branching rule");
                outcome = verified(outcome, changesBefore);
                rule.leave();
                if (outcome != Enforcement.INFEASIBLE && outcome != Enforcement.FEASIBLE) {
                    return outcome;
                }
            }
        }
        split(variable(0), value(0));
        return Enforcement.BRANCHED;
    }

    /** What a plugin has really done. A claim to progress that was not made would make the node loop for ever. */
    Enforcement verified(Enforcement claimed, int changesBefore) {
        if (claimed == Enforcement.CUTOFF) {
            domain.debugSolution().checkPruning("cut off the node");
            return claimed;
        }
        if (!children.isEmpty()) {
            return Enforcement.BRANCHED;
        }
        if (domain.isFailed() || domain.changeCount() > changesBefore) {
            return Enforcement.REDUCED_DOMAIN;
        }
        return claimed == Enforcement.BRANCHED || claimed == Enforcement.REDUCED_DOMAIN
                ? Enforcement.INFEASIBLE
                : claimed;
    }

    boolean hasChildren() {
        return !children.isEmpty();
    }

    @Override
    public boolean isFractional() {
        return fractional;
    }

    @Override
    public int count() {
        return variables.size();
    }

    @Override
    public int variable(int candidate) {
        return variables.get(candidate);
    }

    @Override
    public double value(int candidate) {
        return values.get(candidate);
    }

    /** The children, ready for the queue. */
    List<TreeNode> finishChildren() {
        path.keepUnexplainedDeductions();
        WarmStart start = hasLp ? relaxation.lp().warmStart() : null;
        for (TreeNode child : children) {
            child.setStart(start);
        }
        return children;
    }

    @Override
    public Child addChild() {
        TreeNode node = newChild();
        node.setEstimate(estimate());
        return new Restrictions(node);
    }

    @Override
    public void split(int variable, double value, double downBound, double upBound) {
        boolean integer = domain.isInteger(variable);
        double below = integer ? Math.floor(value) : value;
        if (integer) {
            below = Math.max(domain.lower(variable), Math.min(below, domain.upper(variable) - 1));
        }
        double above = integer ? below + 1 : value;
        if (!(above > domain.lower(variable) && below < domain.upper(variable))) {
            throw new IllegalArgumentException("splitting column " + variable + " at " + value + " leaves it as it is");
        }
        double others = estimate() - leastLoss(variable);
        boolean upFirst = prefersUp(variable, value);
        TreeNode first = newChild();
        TreeNode second = newChild();
        TreeNode down = upFirst ? second : first;
        TreeNode up = upFirst ? first : second;
        setSide(down, new BoundChange(variable, Side.UPPER, below), downBound, others);
        setSide(up, new BoundChange(variable, Side.LOWER, above), upBound, others);
        boolean narrowed = narrow(new Split(variable, below, above, new Restrictions(down), new Restrictions(up)));
        // There are no propagators here in debug mode, where no child may drop a solution.
        if (integer && !narrowed && !propagators.isEmpty()) {
            down.defer();
        }
    }

    private boolean narrow(Split split) {
        for (ActivePlugin<? extends Propagator> propagator : propagators) {
            if (propagator.runsAt(path.current().depth())) {
                boolean narrowed = propagator.enter().narrow(split);
                propagator.leaveUncounted();
                if (narrowed) {
                    propagator.counters().countReduction();
                    return true;
                }
            }
        }
        return false;
    }

    private void setSide(TreeNode child, BoundChange decision, double bound, double estimateOfOthers) {
        child.addChanges(List.of(decision));
        child.raiseBound(bound);
        double distance = hasLp ? decision.side().sign() * (decision.value() - lpValue(decision.variable())) : 0;
        child.setDistance(distance > domain.tolerances().integrality() ? distance : 0);
        child.setEstimate(
                estimateOfOthers + child.distance() * history.pseudocost(decision.variable(), decision.side()));
    }

    private TreeNode newChild() {
        stage.require(Stage.Kind.SOLVING, "create a child");
        monitor.current().countChild();
        TreeNode child = path.newChild();
        children.add(child);
        return child;
    }

    /** Goes on in the direction in which the variable has moved since the root, and that implies more (6.1). */
    private boolean prefersUp(int variable, double value) {
        double root = hasLp ? relaxation.lp().rootValue(variable) : Double.NaN;
        double drift = Double.isNaN(root) ? 0 : value - root;
        double up = (1 + drift) * (history.inferences(variable, Side.LOWER) + Tolerances.EPSILON);
        double down = (1 - drift) * (history.inferences(variable, Side.UPPER) + Tolerances.EPSILON);
        return (hasLp || domain.problem().cost(variable) == 0)
                ? up >= down
                : domain.problem().cost(variable) < 0;
    }

    /** The bound plus the cheaper rounding of each fractional variable, by its pseudocosts (6.4). */
    private double estimate() {
        double estimate = path.current().bound();
        if (hasLp) {
            LpSolution solution = relaxation.lp().solution();
            for (int position = 0; position < solution.fractionalCount(); position++) {
                estimate += leastLoss(solution.fractional(position));
            }
        }
        return estimate;
    }

    private double leastLoss(int variable) {
        if (!hasLp || !domain.isInteger(variable)) {
            return 0;
        }
        double fraction = lpValue(variable) - Math.floor(lpValue(variable));
        return Math.min(
                fraction * history.pseudocost(variable, Side.UPPER),
                (1 - fraction) * history.pseudocost(variable, Side.LOWER));
    }

    private double lpValue(int variable) {
        return relaxation.lp().solution().values()[variable];
    }

    private final class Restrictions implements Child {
        private final TreeNode node;

        Restrictions(TreeNode node) {
            this.node = node;
        }

        @Override
        public Child tighten(int variable, Side side, double value) {
            node.addChanges(List.of(new BoundChange(variable, side, value)));
            return this;
        }

        @Override
        public Child add(Row row) {
            node.addRow(row);
            return this;
        }

        @Override
        public Child add(Constraint constraint) {
            if (constraint instanceof LinearConstraint linear) {
                return add(domain.problem().row(linear));
            }
            // A variable without a column is refused now, while the plugin that has used it is running.
            constraint.variables().forEach(domain.problem()::column);
            node.addConstraint(constraint);
            return this;
        }

        @Override
        public Child restrict(Predicate<Column> restriction) {
            node.addRestriction(restriction);
            return this;
        }
    }
}
