package org.cinch.tree;

import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.relaxation.LpRow;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/**
 * The bound changes and rows from the root to a node, a level at a time. Relatives share the levels that they have in
 * common.
 */
public final class Lineage {
    public static final Lineage ROOT = new Lineage(null, List.of(), 0, List.of());

    private final @Nullable Lineage parent;
    private final List<BoundChange> changes;

    /** How many of the changes, at their start, are decisions. The rest follow from them in the same problem. */
    private final int decisionCount;

    private final List<Row> rows;

    private Lineage(@Nullable Lineage parent, List<BoundChange> changes, int decisionCount, List<Row> rows) {
        this.parent = parent;
        this.changes = changes;
        this.decisionCount = decisionCount;
        this.rows = rows;
    }

    /** This lineage with one more level of decisions. The lists must never change. */
    public Lineage then(List<BoundChange> level, List<Row> levelRows) {
        return new Lineage(this, level, level.size(), levelRows);
    }

    /** Deductions are told apart, since as decisions they would hide the node's symmetry. */
    Lineage then(TreeNode node) {
        List<Row> added = node.rows().stream().map(LpRow::row).toList();
        return new Lineage(this, node.changes(), node.decisions().size(), added);
    }

    /** Gives a new node the last level. */
    void applyTo(TreeNode node) {
        node.addChanges(changes.subList(0, decisionCount));
        node.addDeductions(changes.subList(decisionCount, changes.size()));
        rows.forEach(node::addRow);
    }

    /** All levels but the last; null at the root. */
    public @Nullable Lineage parent() {
        return parent;
    }

    /** The rows of the last level. */
    public List<Row> rows() {
        return rows;
    }

    /** The bound changes of the last level. */
    public List<BoundChange> changes() {
        return changes;
    }
}
