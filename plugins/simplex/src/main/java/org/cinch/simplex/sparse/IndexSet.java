package org.cinch.simplex.sparse;

/** A set of small numbers with constant-time changes and a packed list of its members. */
public final class IndexSet {
    public int[] members = new int[0];
    public int size;

    /** One more than each member's place in the list, and zero for the other numbers. */
    private int[] rank = new int[0];

    /** A set with no room yet. */
    public IndexSet() {}

    /** Becomes empty, with room for the numbers below a limit. */
    public void reset(int limit) {
        clear();
        if (rank.length < limit) {
            rank = new int[limit + limit / 4];
            members = new int[rank.length];
        }
    }

    /** Becomes empty. */
    public void clear() {
        for (int place = 0; place < size; place++) {
            rank[members[place]] = 0;
        }
        size = 0;
    }

    /** Whether a number is a member. */
    public boolean contains(int number) {
        return rank[number] != 0;
    }

    /** Adds a number unless it is a member. */
    public void add(int number) {
        if (rank[number] == 0) {
            members[size++] = number;
            rank[number] = size;
        }
    }

    /** Adds the members of another set. */
    public void addAll(IndexSet other) {
        for (int place = 0; place < other.size; place++) {
            add(other.members[place]);
        }
    }

    /** Becomes the numbers below a limit whose flags are set, listed in ascending order. */
    public void assign(boolean[] flags, int limit) {
        clear();
        for (int number = 0; number < limit; number++) {
            if (flags[number]) {
                add(number);
            }
        }
    }

    /** Removes a member; the last one takes its place. */
    public void remove(int member) {
        int last = members[--size];
        members[rank[member] - 1] = last;
        rank[last] = rank[member];
        rank[member] = 0;
    }
}
