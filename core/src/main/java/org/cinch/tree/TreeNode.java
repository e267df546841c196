package org.cinch.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.relaxation.LpRow;
import org.cinch.relaxation.WarmStart;
import org.cinch.search.Node;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/** A node, stored as its difference from its parent. Closed nodes live for as long as they have open descendants. */
public final class TreeNode implements Node {
    private static final int[] NO_CHANGES = {};

    private final @Nullable TreeNode parent;
    private final long number;
    private final int depth;
    private double bound;
    private double estimate;

    private int[] decisions = NO_CHANGES;

    /** Once it is processed, the deductions that propagation would not find again. */
    private int[] deductions = NO_CHANGES;

    private List<LpRow> rows = List.of();
    private List<Constraint> constraints = List.of();
    private List<Predicate<Column>> restrictions = List.of();
    private @Nullable WarmStart start;

    /** How far the first decision moves its variable from the parent's LP solution; 0 if that is unknown. */
    private double distance;

    private double lpObjective = Double.NaN;
    private boolean pruned;
    private boolean defers;

    TreeNode(@Nullable TreeNode parent, long number, double bound) {
        this.parent = parent;
        this.number = number;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.bound = bound;
        this.estimate = bound;
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public double estimate() {
        return Math.max(estimate, bound);
    }

    /** Raises the bound of a node that is not in the queue. */
    public void raiseBound(double proved) {
        bound = Math.max(bound, proved);
    }

    public void setEstimate(double guess) {
        estimate = guess;
    }

    public void addChanges(List<BoundChange> more) {
        decisions = PackedChanges.append(decisions, more);
    }

    void addDeductions(List<BoundChange> deduced) {
        deductions = PackedChanges.append(deductions, deduced);
    }

    List<BoundChange> decisions() {
        return PackedChanges.unpack(decisions);
    }

    /** Marks it as the lower part of a split whose upper part is whole; see {@link org.cinch.search.Decision}. */
    public void defer() {
        defers = true;
    }

    boolean defers() {
        return defers;
    }

    public void addRow(Row row) {
        rows = new ArrayList<>(rows);
        rows.add(new LpRow(row, depth, false));
    }

    public void addConstraint(Constraint constraint) {
        constraints = new ArrayList<>(constraints);
        constraints.add(constraint);
    }

    public void addRestriction(Predicate<Column> restriction) {
        restrictions = new ArrayList<>(restrictions);
        restrictions.add(restriction);
    }

    /** The first branching decision, if it was on a variable. */
    public @Nullable BoundChange decision() {
        return decisions.length == 0 ? null : PackedChanges.changeAt(decisions, 0);
    }

    public void setDistance(double moved) {
        distance = moved;
    }

    public double distance() {
        return distance;
    }

    public void setLpObjective(double objective) {
        lpObjective = objective;
    }

    /** The objective value of its last LP, or NaN. */
    public double lpObjective() {
        return lpObjective;
    }

    public void setStart(@Nullable WarmStart basis) {
        start = basis;
    }

    @Nullable
    WarmStart detachStart() {
        return start == null ? null : start.detach();
    }

    /** Gives up the basis to start from, so that it can be collected. */
    public @Nullable WarmStart takeStart() {
        WarmStart taken = start;
        start = null;
        return taken;
    }

    /** The parent's number, or -1 at the root. */
    public long parentNumber() {
        return parent == null ? -1 : parent.number;
    }

    /** Whether it differs from its parent in nothing but bounds and rows. The rest is code, which can't be saved. */
    public boolean isPortable() {
        return constraints.isEmpty() && restrictions.isEmpty();
    }

    public @Nullable TreeNode parent() {
        return parent;
    }

    /** The decisions, then the deductions. */
    List<BoundChange> changes() {
        List<BoundChange> changes = decisions();
        changes.addAll(PackedChanges.unpack(deductions));
        return changes;
    }

    List<LpRow> rows() {
        return rows;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    List<Predicate<Column>> restrictions() {
        return restrictions;
    }

    boolean isPruned() {
        return pruned;
    }

    void prune() {
        pruned = true;
    }
}
