package org.cinch.mip.cut.implication;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** The clique table's graph on the literals of fractional binaries, numbered by falling LP value, as rows of bits. */
final class WeightedConflictGraph {
    private static final int MOST_VERTICES = 2048;
    private static final int ABSENT = -1;

    private final SeparationLp lp;
    private final Cliques table;
    private final Ranking literals = new Ranking();
    private final int[] vertexOfLiteral;
    private final IntHashSet seenCliques = new IntHashSet();
    private final IntArrayList members = new IntArrayList();
    private final BitSet memberBits = new BitSet();
    private final List<BitSet> neighbours = new ArrayList<>();
    private int size;

    WeightedConflictGraph(SeparationLp lp) {
        this.lp = lp;
        this.table = lp.search().cliques();
        this.vertexOfLiteral = new int[2 * lp.columnCount()];
    }

    /** Leaves edges out if the budget ends first. */
    void refresh(RoundBudget budget) {
        literals.clear();
        for (int literal = 0; literal < vertexOfLiteral.length; literal++) {
            vertexOfLiteral[literal] = ABSENT;
            if (table.countWith(literal) > 0 && lp.isFractional(Literals.variable(literal))) {
                literals.addByCost(literal, -value(literal));
            }
        }
        size = Math.min(literals.size(), MOST_VERTICES);
        for (int vertex = 0; vertex < size; vertex++) {
            vertexOfLiteral[literal(vertex)] = vertex;
            if (vertex == neighbours.size()) {
                neighbours.add(new BitSet());
            }
            neighbours.get(vertex).clear();
        }
        seenCliques.clear();
        for (int vertex = 0; vertex < size && budget.remains(); vertex++) {
            int literal = literal(vertex);
            lp.charge(3L * table.countWith(literal));
            for (int position = 0; position < table.countWith(literal); position++) {
                int clique = table.cliqueWith(literal, position);
                if (seenCliques.add(clique)) {
                    connect(clique);
                }
            }
        }
    }

    private void connect(int clique) {
        members.clear();
        memberBits.clear();
        for (int position = 0; position < table.size(clique); position++) {
            int vertex = vertexOfLiteral[table.literal(clique, position)];
            if (vertex != ABSENT) {
                members.add(vertex);
                memberBits.set(vertex);
            }
        }
        for (int position = 0; position < members.size() && members.size() > 1; position++) {
            int vertex = members.get(position);
            neighbours.get(vertex).or(memberBits);
            neighbours.get(vertex).clear(vertex);
        }
        lp.charge(table.size(clique) + (long) members.size() * (2 + size / 256));
    }

    int size() {
        return size;
    }

    int literal(int vertex) {
        return literals.get(vertex);
    }

    double weight(int vertex) {
        return value(literal(vertex));
    }

    BitSet neighbours(int vertex) {
        return neighbours.get(vertex);
    }

    private double value(int literal) {
        double value = lp.value(Literals.variable(literal));
        return Literals.isPositive(literal) ? value : 1 - value;
    }
}
