package org.cinch.mip.symmetry;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Columns in classes, within which some symmetry maps any one to any other. */
final class Orbits {
    /** A union-find forest whose roots are the least columns of their orbits. */
    private final int[] parent;

    /** Links each orbit into a cycle. */
    private final int[] next;

    /** For each leader, how many others its orbit has. */
    private final int[] followers;

    private int joins;
    private int @Nullable [] leaders;

    /** Starts with each column on its own. */
    Orbits(int columnCount) {
        parent = new int[columnCount];
        for (int column = 0; column < columnCount; column++) {
            parent[column] = column;
        }
        next = parent.clone();
        followers = new int[columnCount];
    }

    int columnCount() {
        return parent.length;
    }

    /** Whether each column is on its own. */
    boolean isTrivial() {
        return joins == 0;
    }

    /** How many more columns there are than orbits. */
    int joins() {
        return joins;
    }

    boolean isAlone(int column) {
        return next[column] == column;
    }

    /** The least column of each orbit that has several. */
    int[] leaders() {
        if (leaders == null) {
            IntArrayList found = new IntArrayList();
            for (int column = 0; column < parent.length && !isTrivial(); column++) {
                if (parent[column] == column && !isAlone(column)) {
                    found.add(column);
                }
            }
            leaders = found.toArray();
        }
        return leaders;
    }

    /** The least column of a column's orbit. */
    int leader(int column) {
        int leader = column;
        while (parent[leader] != leader) {
            parent[leader] = parent[parent[leader]];
            leader = parent[leader];
        }
        return leader;
    }

    /** The columns of a column's orbit. */
    int[] members(int column) {
        int[] members = new int[size(column)];
        members[0] = column;
        for (int position = 1; position < members.length; position++) {
            members[position] = next[members[position - 1]];
        }
        return members;
    }

    /** How many columns a column's orbit has. */
    int size(int column) {
        return followers[leader(column)] + 1;
    }

    /** Joins each column with its image. */
    void join(Permutation symmetry) {
        for (int position = 0; position < symmetry.size(); position++) {
            join(symmetry.moved(position), symmetry.imageAt(position));
        }
    }

    void join(int first, int second) {
        int one = leader(first);
        int other = leader(second);
        if (one != other) {
            parent[Math.max(one, other)] = Math.min(one, other);
            followers[Math.min(one, other)] = followers[one] + followers[other] + 1;
            int after = next[one];
            next[one] = next[other];
            next[other] = after;
            joins++;
            leaders = null;
        }
    }
}
