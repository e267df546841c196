package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * States a diagram by clauses on which unit propagation is domain consistent. Each node and edge has a
 * literal that says whether the solution's path uses it. A node needs an edge in and an edge out, an edge needs its
 * nodes and a value, and a value needs an edge.
 *
 * <p>Few of these literals need columns. Parallel arcs are one edge, values that lie on the same edges are one class,
 * and a literal with a single support is that support. So a table of two columns becomes the support clauses, a sparse
 * one has a literal for each tuple, and the element constraint has none but its variables' values.
 */
final class DiagramClauses {
    private final DraftClauses formula;
    private final ValueLiterals variable;
    private final long[] values;
    private final IntArrayList edges = new IntArrayList();
    private final List<IntArrayList> edgesOfValue;
    private final List<IntArrayList> outgoing;
    private final List<IntArrayList> incoming;

    /** Makes the edges between one layer and the next. */
    private DiagramClauses(Diagram diagram, int layer, DraftClauses formula) {
        this.formula = formula;
        variable = diagram.variables.get(layer);
        values = diagram.values.get(layer);
        List<IntArrayList> nodes = diagram.layers.get(layer);
        edgesOfValue = lists(values.length);
        outgoing = lists(nodes.size());
        incoming = lists(
                layer + 1 < diagram.layers.size()
                        ? diagram.layers.get(layer + 1).size()
                        : 1);
        int[] edgeTo = new int[incoming.size()];
        Arrays.fill(edgeTo, -1);
        for (int node = 0; node < nodes.size(); node++) {
            IntArrayList arcs = nodes.get(node);
            int firstEdge = edges.size();
            for (int position = 0; position < arcs.size(); position += 2) {
                int target = arcs.get(position + 1);
                if (edgeTo[target] < firstEdge) {
                    edgeTo[target] = edges.size();
                    edges.add(formula.newLiteral());
                    outgoing.get(node).add(edges.getLast());
                    incoming.get(target).add(edges.getLast());
                }
                edgesOfValue.get(arcs.get(position)).add(edgeTo[target]);
            }
        }
    }

    static void add(Diagram diagram, DraftClauses formula) {
        if (diagram.isEmpty()) {
            formula.addClause();
            return;
        }
        int[] nodes = {DraftClauses.TRUE};
        for (int layer = 0; layer < diagram.layers.size(); layer++) {
            DiagramClauses clauses = new DiagramClauses(diagram, layer, formula);
            clauses.linkValues();
            nodes = clauses.linkNodes(nodes);
        }
    }

    private void linkValues() {
        Map<IntArrayList, LongArrayList> classes = new LinkedHashMap<>();
        LongArrayList supported = new LongArrayList();
        for (int value = 0; value < values.length; value++) {
            if (edgesOfValue.get(value).notEmpty()) {
                supported.add(values[value]);
                classes.computeIfAbsent(edgesOfValue.get(value), unused -> new LongArrayList(1))
                        .add(values[value]);
            }
        }
        variable.restrict(ValueSet.of(supported.toArray()));
        List<IntArrayList> labels = lists(edges.size());
        IntArrayList classLiterals = new IntArrayList();
        classes.forEach((supports, members) -> {
            classLiterals.add(variable.anyOf(members));
            supports.forEach(edge -> labels.get(edge).add(classLiterals.getLast()));
        });
        int next = 0;
        for (IntArrayList supports : classes.keySet()) {
            IntArrayList literals = supports.collectInt(edges::get, new IntArrayList(supports.size()));
            int literal = classLiterals.get(next++);
            if (supports.allSatisfy(edge -> labels.get(edge).size() == 1)) {
                formula.define(literal, literals);
            } else {
                formula.addImplication(literal, literals, false);
                supports.select(edge -> labels.get(edge).size() == 1)
                        .forEach(edge -> formula.addClause(literal, Literals.negation(edges.get(edge))));
            }
        }
        for (int edge = 0; edge < edges.size(); edge++) {
            if (labels.get(edge).size() > 1 && labels.get(edge).size() < classes.size()) {
                formula.addImplication(edges.get(edge), labels.get(edge), false);
            }
        }
    }

    /** Returns the literals of the next layer's nodes. The edges of a lone node are classes, so one of them is true. */
    private int[] linkNodes(int[] nodes) {
        for (int node = 0; nodes.length > 1 && node < nodes.length; node++) {
            formula.define(nodes[node], outgoing.get(node));
        }
        if (incoming.size() == 1) {
            return new int[] {DraftClauses.TRUE};
        }
        int[] next = new int[incoming.size()];
        for (int node = 0; node < next.length; node++) {
            next[node] = formula.newLiteral();
            formula.define(next[node], incoming.get(node));
        }
        return next;
    }

    private static List<IntArrayList> lists(int count) {
        List<IntArrayList> lists = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            lists.add(new IntArrayList(2));
        }
        return lists;
    }
}
