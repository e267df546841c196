package org.cinch.engine;

import java.util.List;
import org.cinch.domain.DebugSolution;
import org.cinch.plugin.Branching;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.problem.Problem;
import org.cinch.search.Node;
import org.cinch.state.Domain;
import org.cinch.tree.ActivePath;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Asks the branching rules for a decision among the candidates, and checks what plugins claim to have done. */
final class Brancher implements Branching {
    /** A rule that shaves a wide domain value by value instead of branching must not hold up a node for ever. */
    private static final int MOST_CHOICES_AT_NODE = 200;

    private final Problem problem;
    private final Domain domain;
    private final ActivePath path;
    private final Stage stage;
    private final DebugSolution debugSolution;
    private final ChildNodes children;
    private final List<ActivePlugin<BranchingRule>> branchingRules;

    private final IntArrayList variables = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    private int highestPriority;
    private @Nullable Node lastNode;
    private int choicesAtNode;

    private boolean fractional;

    Brancher(
            Problem problem,
            Domain domain,
            ActivePath path,
            Stage stage,
            DebugSolution debugSolution,
            ChildNodes children,
            List<ActivePlugin<BranchingRule>> branchingRules) {
        this.problem = problem;
        this.domain = domain;
        this.path = path;
        this.stage = stage;
        this.debugSolution = debugSolution;
        this.children = children;
        this.branchingRules = branchingRules;
    }

    /** Forgets all children, before a new relaxed solution is enforced. */
    void begin(boolean lpIsOptimal) {
        children.begin(lpIsOptimal);
    }

    /** Starts a list of candidates. */
    void clearCandidates(boolean areFractional) {
        fractional = areFractional && children.hasLp();
        variables.clear();
        values.clear();
    }

    /** Adds a candidate, keeping only those of the highest priority. */
    void offer(int variable, double value) {
        int priority = problem.branchingPriority(variable);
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
            debugSolution.checkPruning("cut off the node");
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

    @Override
    public Child addChild() {
        return children.addChild();
    }

    @Override
    public void split(int variable, double value, double downBound, double upBound) {
        children.split(variable, value, downBound, upBound);
    }
}
