package org.cinch.interval.expression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cinch.interval.graph.Call;
import org.cinch.interval.graph.GraphBuilder;
import org.cinch.interval.graph.Nonlinear;
import org.cinch.interval.graph.Product;
import org.cinch.interval.graph.Sum;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Turns an expression into a graph, visiting each shared part once. */
final class Flattening {
    private final List<Variable> variables = new ArrayList<>();
    private final Set<Atom> seen = new HashSet<>();
    private final ObjectIntHashMap<Atom> indices = new ObjectIntHashMap<>();
    private final GraphBuilder graph;

    private Flattening(WeightedAtoms terms) {
        findVariables(terms);
        graph = new GraphBuilder(variables.size());
    }

    static Nonlinear constraint(double lower, WeightedAtoms terms, double upper) {
        Flattening flattening = new Flattening(terms);
        flattening.graph.add(flattening.sum(terms));
        return new Nonlinear(lower, List.copyOf(flattening.variables), flattening.graph.nodes(), upper);
    }

    private void findVariables(WeightedAtoms terms) {
        for (Atom atom : terms.weights.keySet()) {
            if (!seen.add(atom)) {
                continue;
            }
            if (atom instanceof Atom.Leaf leaf) {
                indices.put(atom, variables.size());
                variables.add(leaf.variable());
            } else if (atom instanceof Atom.Applied applied) {
                findVariables(applied.argument);
            } else if (atom instanceof Atom.Multiplied product) {
                findVariables(product.left);
                findVariables(product.right);
            }
        }
    }

    private Sum sum(WeightedAtoms terms) {
        int[] operands = new int[terms.weights.size()];
        double[] weights = new double[operands.length];
        int position = 0;
        for (Map.Entry<Atom, Double> term : terms.weights.entrySet()) {
            operands[position] = index(term.getKey());
            weights[position++] = term.getValue();
        }
        return new Sum(operands, weights, terms.constant);
    }

    private int index(WeightedAtoms terms) {
        Atom atom = terms.single();
        return atom != null && terms.factor() == 1 ? index(atom) : graph.add(sum(terms));
    }

    private int index(Atom atom) {
        if (!indices.containsKey(atom)) {
            if (atom instanceof Atom.Applied applied) {
                indices.put(atom, graph.add(new Call(applied.curve, index(applied.argument))));
            } else if (atom instanceof Atom.Multiplied product) {
                indices.put(atom, graph.add(Product.of(index(product.left), index(product.right))));
            }
        }
        return indices.getOrThrow(atom);
    }
}
