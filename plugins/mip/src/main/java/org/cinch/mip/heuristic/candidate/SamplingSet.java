package org.cinch.mip.heuristic.candidate;

import java.util.random.RandomGenerator;

/** A set of small numbers that adds, removes and samples in constant time. */
public final class SamplingSet {
    private final int[] members;

    /** A member's position plus one; zero for any other index. */
    private final int[] places;

    private int size;

    public SamplingSet(int dimension) {
        members = new int[dimension];
        places = new int[dimension];
    }

    /** Adds or removes an index. Removal moves the last member into its position. */
    public void set(int index, boolean isMember) {
        if (isMember == contains(index)) {
            return;
        }
        if (isMember) {
            members[size++] = index;
            places[index] = size;
        } else {
            int last = members[--size];
            members[places[index] - 1] = last;
            places[last] = places[index];
            places[index] = 0;
        }
    }

    public boolean contains(int index) {
        return places[index] != 0;
    }

    public int size() {
        return size;
    }

    public int get(int position) {
        return members[position];
    }

    /** A random member of a set that is not empty. */
    public int sample(RandomGenerator random) {
        return members[random.nextInt(size)];
    }
}
