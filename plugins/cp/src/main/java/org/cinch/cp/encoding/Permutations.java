package org.cinch.cp.encoding;

import java.util.Arrays;
import java.util.List;
import org.cinch.cp.circuit.Tour;
import org.cinch.cp.constraint.Inverse;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.cp.matching.DistinctValues;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;

/** Encodes the constraints that give variables different values. */
final class Permutations {
    /** All-different enumerates a domain of up to this many values, or of so many for each variable. */
    private static final int SMALL_DOMAIN = 100;

    private static final int VALUES_PER_VARIABLE = 4;
    private static final long MOST_LITERALS = 250_000;

    private final Encoding encoding;

    Permutations(Encoding encoding) {
        this.encoding = encoding;
    }

    /** Returns false, and does nothing, if the domains are so large that bounds serve better. */
    boolean tryAdd(AllDifferent constraint) {
        long largest = Math.max(
                SMALL_DOMAIN,
                (long) VALUES_PER_VARIABLE * constraint.variables().size());
        long literals = 0;
        for (Variable variable : constraint.variables()) {
            ValueLiterals integer = encoding.of(variable);
            if (integer.size() > largest && !integer.isEnumerated()) {
                return false;
            }
            literals += integer.isEnumerated() ? 0 : integer.size();
        }
        if (literals <= MOST_LITERALS) {
            addDistinct(constraint.variables(), true);
        }
        return literals <= MOST_LITERALS;
    }

    /** Both arrays have the same literals, so their channels say all that the rows of all-different would. */
    void add(Inverse inverse) {
        int size = inverse.forward().size();
        inverse.forward().forEach(variable -> restrict(variable, inverse.firstBackward(), size));
        inverse.backward().forEach(variable -> restrict(variable, inverse.firstForward(), size));
        List<long[]> images = inverse.backward().stream()
                .map(variable -> encoding.of(variable).values())
                .toList();
        for (int position = 0; position < size; position++) {
            ValueLiterals forward = encoding.of(inverse.forward().get(position));
            for (long value : forward.values()) {
                share(inverse, position, (int) (value - inverse.firstBackward()));
            }
            for (long value : images.get(position)) {
                share(inverse, (int) (value - inverse.firstForward()), position);
            }
        }
        addDistinct(inverse.forward(), false);
    }

    void addTour(List<Variable> successors, int first, boolean allowsLoops) {
        for (int node = 0; node < successors.size(); node++) {
            restrict(successors.get(node), first, successors.size());
            if (!allowsLoops) {
                encoding.of(successors.get(node))
                        .restrict(ValueSet.of((long) first + node).complement());
            }
        }
        Edges arcs = addDistinct(successors, true);
        int[] heads = new int[arcs.values.size()];
        Arrays.setAll(heads, arc -> (int) (arcs.values.get(arc) - first));
        encoding.add(arcs.literals, literals -> new Tour(arcs.starts.toArray(), heads, literals));
    }

    private void share(Inverse inverse, int position, int image) {
        encoding.formula.equate(
                encoding.of(inverse.forward().get(position)).equal((long) inverse.firstBackward() + image),
                encoding.of(inverse.backward().get(image)).equal((long) inverse.firstForward() + position));
    }

    private void restrict(Variable variable, int first, int count) {
        encoding.of(variable).restrict(ValueSet.range(first, first + (count - 1L)));
    }

    private Edges addDistinct(List<Variable> variables, boolean needsRows) {
        Edges edges = new Edges(IntArrayList.newListWith(0), new LongArrayList(), new IntArrayList());
        for (Variable variable : variables) {
            ValueLiterals integer = encoding.of(variable);
            for (long value : integer.values()) {
                edges.values.add(value);
                edges.literals.add(integer.equal(value));
            }
            edges.starts.add(edges.values.size());
        }
        if (needsRows) {
            addRows(edges, variables.size());
        }
        if (variables.size() > 2) {
            encoding.add(
                    edges.literals,
                    literals ->
                            new DistinctValues(variables, edges.starts.toArray(), edges.values.toArray(), literals));
        }
        return edges;
    }

    /** Each value is taken at most once, and in a permutation exactly once. */
    private void addRows(Edges edges, int variableCount) {
        LongObjectHashMap<IntArrayList> takers = new LongObjectHashMap<>();
        for (int edge = 0; edge < edges.values.size(); edge++) {
            takers.getIfAbsentPut(edges.values.get(edge), IntArrayList::new).add(edges.literals.get(edge));
        }
        boolean isPermutation = takers.size() <= variableCount;
        for (long value : takers.keySet().toSortedArray()) {
            if (isPermutation || takers.get(value).size() > 1) {
                encoding.atMostOnes.add(new Encoding.AtMostOne(takers.get(value), isPermutation));
            }
        }
    }

    /** The values of some variables, one variable after another, with their literals. */
    private record Edges(IntArrayList starts, LongArrayList values, IntArrayList literals) {}
}
