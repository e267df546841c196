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
public final class NodePath {
    public static final NodePath ROOT = new NodePath(null, List.of(), 0, false, List.of());

    private final @Nullable NodePath parent;
    private final List<BoundChange> changes;

    /** How many of the changes, at their start, are decisions. The rest follow from them in the same problem. */
    private final int decisionCount;

    /** Holds only within one tree, so a path that is built from bounds, as for a checkpoint, does not have it. */
    private final boolean defers;

    private final List<Row> rows;

    private NodePath(
            @Nullable NodePath parent, List<BoundChange> changes, int decisionCount, boolean defers, List<Row> rows) {
        this.parent = parent;
        this.changes = changes;
        this.decisionCount = decisionCount;
        this.defers = defers;
        this.rows = rows;
    }

    /** This path with one more level of decisions. The lists must never change. */
    public NodePath then(List<BoundChange> level, List<Row> levelRows) {
        return new NodePath(this, level, level.size(), false, levelRows);
    }

    /** Deductions are told apart, since as decisions they would hide the node's symmetry. */
    NodePath then(TreeNode node) {
        List<Row> added = node.rows().stream().map(LpRow::row).toList();
        return new NodePath(this, node.changes(), node.decisions().size(), node.defers(), added);
    }

    /** Gives a new node the last level. */
    void applyTo(TreeNode node) {
        node.addChanges(changes.subList(0, decisionCount));
        node.addDeductions(changes.subList(decisionCount, changes.size()));
        rows.forEach(node::addRow);
        if (defers) {
            node.defer();
        }
    }

    /** All levels but the last; null at the root. */
    public @Nullable NodePath parent() {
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
