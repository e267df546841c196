package org.cinch.mip.disjunction;

import java.util.List;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Joins the variables that can't both be nonzero. It keeps the sets, since their edges may be far more. */
final class ConflictGraph {
    private final List<int[]> sets;
    private final Effort effort;
    private final int[][] setsOf;
    private final int[] vertices;
    private final boolean[] listed;

    ConflictGraph(int variableCount, List<int[]> sets, Effort effort) {
        this.sets = sets;
        this.effort = effort;
        int[] counts = new int[variableCount];
        for (int[] set : sets) {
            for (int variable : set) {
                counts[variable]++;
            }
        }
        setsOf = new int[variableCount][];
        IntArrayList members = new IntArrayList();
        for (int variable = 0; variable < variableCount; variable++) {
            setsOf[variable] = new int[counts[variable]];
            if (counts[variable] > 0) {
                members.add(variable);
            }
        }
        for (int set = 0; set < sets.size(); set++) {
            for (int variable : sets.get(set)) {
                setsOf[variable][--counts[variable]] = set;
            }
        }
        vertices = members.toArray();
        listed = new boolean[variableCount];
    }

    /** The variables that are in a set. The array must not be changed. */
    int[] vertices() {
        return vertices;
    }

    /** Fills a list with a variable's neighbours, each once. */
    void neighbours(int variable, IntArrayList neighbours) {
        neighbours.clear();
        listed[variable] = true;
        for (int set : setsOf[variable]) {
            for (int other : sets.get(set)) {
                if (!listed[other]) {
                    listed[other] = true;
                    neighbours.add(other);
                }
            }
            effort.charge(sets.get(set).length);
        }
        listed[variable] = false;
        for (int position = 0; position < neighbours.size(); position++) {
            listed[neighbours.get(position)] = false;
        }
    }

    IntArrayList neighbours(int variable) {
        IntArrayList neighbours = new IntArrayList();
        neighbours(variable, neighbours);
        return neighbours;
    }
}
