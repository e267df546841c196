package org.cinch.checkpoint;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cinch.domain.SignedBounds;
import org.cinch.history.Gain;
import org.cinch.numerics.Row;
import org.cinch.state.BoundChange;
import org.cinch.tree.Lineage;
import org.cinch.tree.PathCopier;
import org.cinch.tree.Subproblem;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Writes what lies between a checkpoint's header and its checksum. */
final class BodyWriter {
    private final DataOutputStream out;
    private final double scale;

    BodyWriter(DataOutputStream out, double scale) {
        this.out = out;
        this.scale = scale;
    }

    void write(Checkpoint checkpoint) throws IOException {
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
        List<Lineage> levels = new ArrayList<>();
        IntArrayList parents = new IntArrayList();
        PathCopier<Lineage, Integer> numbers = new PathCopier<>(Lineage::parent, 0, (parent, level) -> {
            levels.add(level);
            parents.add(parent);
            return levels.size();
        });
        open.forEach(subproblem -> numbers.copy(subproblem.lineage()));
        out.writeInt(levels.size());
        for (int index = 0; index < levels.size(); index++) {
            out.writeInt(parents.get(index));
            writeChanges(levels.get(index).changes());
        }
        out.writeInt(open.size());
        for (Subproblem subproblem : open) {
            out.writeInt(numbers.copy(subproblem.lineage()));
            out.writeDouble(subproblem.bound() / scale);
            out.writeDouble(subproblem.estimate() / scale);
        }
        if (levels.stream().anyMatch(level -> !level.rows().isEmpty())) {
            for (Lineage level : levels) {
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
