package org.cinch.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.cinch.domain.Propagation;
import org.cinch.domain.TrailedDomain;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.relaxation.LpRow;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/**
 * The nodes from the root to the current one, each of which is one level of the domain. Switching backtracks to the
 * common ancestor and propagates on the way down, so what has been learned since may prune a whole subtree at once.
 */
public final class ActivePath {
    private final TrailedDomain domain;
    private final Propagation propagation;
    private final List<TreeNode> nodes = new ArrayList<>();
    private final List<TreeNode> descent = new ArrayList<>();
    private final List<LpRow> localRows = new ArrayList<>();
    private final List<Constraint> localConstraints = new ArrayList<>();
    private final List<Predicate<Column>> restrictions = new ArrayList<>();
    private long created;
    private int shallowestSwitch;
    private int firstDeduction;

    public ActivePath(TrailedDomain domain, Propagation propagation, double rootBound) {
        this.domain = domain;
        this.propagation = propagation;
        nodes.add(new TreeNode(null, created++, rootBound));
    }

    public TreeNode current() {
        return nodes.get(nodes.size() - 1);
    }

    /** A new child of the current node. */
    public TreeNode newChild() {
        return newChildOf(current());
    }

    TreeNode newChildOf(TreeNode parent) {
        return new TreeNode(parent, created++, parent.bound());
    }

    TreeNode root() {
        return nodes.get(0);
    }

    /**
     * Makes a node the current one, with its decisions applied but not yet propagated.
     *
     * @return false if one of its ancestors has turned out to be infeasible
     */
    public boolean activate(TreeNode target) {
        descent.clear();
        TreeNode ancestor = target;
        while (!isOnPath(ancestor)) {
            if (ancestor.isPruned()) {
                return false;
            }
            descent.add(ancestor);
            ancestor = Objects.requireNonNull(ancestor.parent());
        }
        if (ancestor.isPruned()) {
            return false;
        }
        retreatTo(ancestor.depth());
        for (int step = descent.size() - 1; step >= 0; step--) {
            if (!propagation.run()) {
                current().prune();
                return false;
            }
            enter(descent.get(step));
        }
        return true;
    }

    /** The depth down to which the path has stayed the same since this was last asked. */
    public int takeCommonDepth() {
        int depth = shallowestSwitch;
        shallowestSwitch = nodes.size() - 1;
        return depth;
    }

    /** Stores with the current node those of its deductions that have no reason to derive them again. */
    public void keepUnexplainedDeductions() {
        if (nodes.size() > 1) {
            current().addDeductions(domain.trail().unexplainedSince(firstDeduction));
        }
    }

    /** The bounds that branching has chosen on the path, or null if it has added anything else. */
    public <T> @Nullable List<T> decisions(BiFunction<BoundChange, Boolean, T> ofBoundAndDeferral) {
        if (!localRows.isEmpty() || !localConstraints.isEmpty() || !restrictions.isEmpty()) {
            return null;
        }
        List<T> decisions = new ArrayList<>();
        for (TreeNode node : nodes) {
            for (BoundChange bound : node.decisions()) {
                decisions.add(ofBoundAndDeferral.apply(bound, node.defers()));
            }
        }
        return decisions;
    }

    /** The rows that branching has added on the path. */
    public List<LpRow> localRows() {
        return localRows;
    }

    /** The constraints that branching has added on the path. */
    public List<Constraint> localConstraints() {
        return localConstraints;
    }

    /** What branching on the path asks of generated columns. */
    public List<Predicate<Column>> restrictions() {
        return restrictions;
    }

    private boolean isOnPath(TreeNode node) {
        return node.depth() < nodes.size() && nodes.get(node.depth()).equals(node);
    }

    private void retreatTo(int depth) {
        while (nodes.size() > depth + 1) {
            TreeNode left = nodes.remove(nodes.size() - 1);
            dropLast(localRows, left.rows().size());
            dropLast(localConstraints, left.constraints().size());
            dropLast(restrictions, left.restrictions().size());
        }
        propagation.backtrackTo(depth);
        shallowestSwitch = Math.min(shallowestSwitch, depth);
    }

    private void enter(TreeNode node) {
        domain.pushLevel();
        nodes.add(node);
        for (LpRow row : node.rows()) {
            localRows.add(row);
            domain.debugSolution().restrict(values -> row.row().isSatisfied(values, domain.tolerances()), node.depth());
        }
        for (Constraint constraint : node.constraints()) {
            localConstraints.add(constraint);
            domain.debugSolution().restrict(values -> isSatisfied(constraint, values), node.depth());
        }
        restrictions.addAll(node.restrictions());
        for (BoundChange change : node.changes()) {
            domain.decide(change.variable(), change.side(), change.value());
        }
        firstDeduction = domain.changeCount();
    }

    private boolean isSatisfied(Constraint constraint, double[] values) {
        return domain.problem().isSatisfied(constraint, domain.problem().assignment(values, domain.tolerances()));
    }

    private static void dropLast(List<?> list, int count) {
        for (int dropped = 0; dropped < count; dropped++) {
            list.remove(list.size() - 1);
        }
    }
}
