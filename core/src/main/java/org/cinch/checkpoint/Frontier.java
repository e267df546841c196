package org.cinch.checkpoint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cinch.history.Gain;
import org.cinch.numerics.Row;
import org.cinch.state.BoundChange;
import org.cinch.tree.NodePath;
import org.cinch.tree.PathCopier;
import org.cinch.tree.Subproblem;

/**
 * What is left of a search. If a solution is better than the incumbent, then one at least as good lies within the
 * bounds, in a subproblem whose dual bound does not exceed the first one's value.
 *
 * @param bounds the bounds that hold in all subproblems
 * @param open the subproblems
 * @param gains the pseudocosts
 */
public record Frontier(List<BoundChange> bounds, List<Subproblem> open, List<Gain> gains) {
    /** A search that has not begun. */
    public static Frontier whole() {
        double unknown = Double.NEGATIVE_INFINITY;
        return new Frontier(List.of(), List.of(new Subproblem(NodePath.ROOT, unknown, unknown)), List.of());
    }

    /** A search that has ended. */
    public static Frontier empty() {
        return new Frontier(List.of(), List.of(), List.of());
    }

    /** Whether the root has yet to be split. */
    public boolean isWhole() {
        return open.size() == 1 && open.get(0).nodePath().parent() == null;
    }

    /** The least dual bound; infinite if nothing is left. */
    public double bound() {
        return open.stream().mapToDouble(Subproblem::bound).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The subproblems, with other indices for their variables. What is said of a variable that gets -1 is dropped, so
     * that subproblems may overlap, but no solution is lost.
     */
    List<Subproblem> renamed(IntUnaryOperator rename) {
        PathCopier<NodePath, NodePath> paths = new PathCopier<>(
                NodePath::parent,
                NodePath.ROOT,
                (parent, level) -> parent.then(
                        level.changes().stream()
                                .filter(change -> rename.applyAsInt(change.variable()) >= 0)
                                .map(change -> renamed(change, rename))
                                .toList(),
                        level.rows().stream()
                                .filter(row -> IntStream.range(0, row.size())
                                        .map(row::column)
                                        .map(rename)
                                        .allMatch(column -> column >= 0))
                                .map(row -> renamed(row, rename))
                                .toList()));
        return open.stream()
                .map(part -> new Subproblem(paths.copy(part.nodePath()), part.bound(), part.estimate()))
                .toList();
    }

    private static BoundChange renamed(BoundChange change, IntUnaryOperator rename) {
        return new BoundChange(rename.applyAsInt(change.variable()), change.side(), change.value());
    }

    /** Two columns can stand for one coordinate, as when presolve makes anew a form that the solve was resumed with. */
    private static Row renamed(Row row, IntUnaryOperator rename) {
        Map<Integer, Double> terms = new LinkedHashMap<>();
        for (int position = 0; position < row.size(); position++) {
            terms.merge(rename.applyAsInt(row.column(position)), row.coefficient(position), Double::sum);
        }
        return Form.row(row.lower(), terms, row.upper());
    }

    /** The levels of the subproblems, each once and after its parent. */
    List<NodePath> levels() {
        List<NodePath> levels = new ArrayList<>();
        PathCopier<NodePath, Boolean> visitor =
                new PathCopier<>(NodePath::parent, true, (parent, level) -> levels.add(level));
        open.forEach(part -> visitor.copy(part.nodePath()));
        return levels;
    }

    /** The variables that some subproblem bounds, or has in a row. */
    BitSet boundedVariables() {
        BitSet variables = new BitSet();
        for (NodePath level : levels()) {
            level.changes().forEach(change -> variables.set(change.variable()));
            for (Row row : level.rows()) {
                IntStream.range(0, row.size()).map(row::column).forEach(variables::set);
            }
        }
        return variables;
    }
}
