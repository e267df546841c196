package org.cinch.checkpoint;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cinch.domain.SignedBounds;
import org.cinch.history.Gain;
import org.cinch.numerics.Row;
import org.cinch.state.BoundChange;
import org.cinch.tree.NodePath;
import org.cinch.tree.Subproblem;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Writes what lies between a checkpoint's header and its checksum, given the levels of its frontier. */
record BodyWriter(DataOutputStream out, double scale, Checkpoint checkpoint, List<NodePath> levels) {

    /** Whether the body has the section for branching rows. */
    boolean hasRows() {
        return levels.stream().anyMatch(level -> !level.rows().isEmpty());
    }

    void write() throws IOException {
        double[] incumbent = checkpoint.incumbent();
        out.writeBoolean(incumbent != null);
        if (incumbent != null) {
            for (double value : incumbent) {
                out.writeDouble(value);
            }
        }
        out.writeInt(checkpoint.coordinates().forms().size());
        for (Form form : checkpoint.coordinates().forms()) {
            writeForm(form);
        }
        Frontier frontier = checkpoint.frontier();
        writeChanges(frontier.bounds());
        out.writeInt(frontier.gains().size());
        for (Gain gain : frontier.gains()) {
            out.writeInt(SignedBounds.of(gain.variable(), gain.side()));
            out.writeDouble(gain.mean() / scale);
            out.writeInt(gain.count());
        }
        writeTree(frontier.open());
    }

    private void writeForm(Form form) throws IOException {
        out.writeBoolean(form.integer());
        out.writeDouble(form.constant());
        out.writeInt(form.terms().size());
        for (Map.Entry<Integer, Double> term : form.terms().entrySet()) {
            out.writeInt(term.getKey());
            out.writeDouble(term.getValue());
        }
    }

    private void writeTree(List<Subproblem> open) throws IOException {
        ObjectIntHashMap<NodePath> numbers = ObjectIntHashMap.newWithKeysValues(NodePath.ROOT, 0);
        out.writeInt(levels.size());
        for (NodePath level : levels) {
            out.writeInt(numbers.getOrThrow(level.parent()));
            writeChanges(level.changes());
            numbers.put(level, numbers.size());
        }
        out.writeInt(open.size());
        for (Subproblem subproblem : open) {
            out.writeInt(numbers.getOrThrow(subproblem.nodePath()));
            out.writeDouble(subproblem.bound() / scale);
            out.writeDouble(subproblem.estimate() / scale);
        }
        if (hasRows()) {
            for (NodePath level : levels) {
                writeRows(level.rows());
            }
        }
    }

    private void writeRows(List<Row> rows) throws IOException {
        out.writeInt(rows.size());
        for (Row row : rows) {
            out.writeDouble(row.lower());
            out.writeDouble(row.upper());
            out.writeInt(row.size());
            for (int position = 0; position < row.size(); position++) {
                out.writeInt(row.column(position));
                out.writeDouble(row.coefficient(position));
            }
        }
    }

    private void writeChanges(List<BoundChange> changes) throws IOException {
        out.writeInt(changes.size());
        for (BoundChange change : changes) {
            out.writeInt(SignedBounds.of(change.variable(), change.side()));
            out.writeDouble(change.value());
        }
    }
}
