package org.cinch.examples.marshalling;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A bay part of the way through a plan, with the moves that have led there. Groups are renumbered from 1 without gaps.
 * A container is <em>well placed</em> if it and all below it are in order, and <em>badly placed</em> otherwise. A move
 * takes constant time, and neither that nor {@link #copyFrom} allocates once the list of moves has grown.
 */
final class Layout {
    private final int stacks;
    private final int tiers;
    private final int containers;
    private final int highestGroup;

    /** A random number for each cell, which all copies share. */
    private final long[] keys;

    /** The groups, stack by stack. Each stack begins with a cell for the ground, which counts as the highest group. */
    private final int[] cells;

    private final int[] heights;
    private final int[] tops;
    private final int[] badlyPlaced;
    private final int[] reductions;
    private final IntArrayList moves = new IntArrayList();
    private int badlyPlacedInAll;
    private int fullStacks;
    private long hash;
    private long reductionsHash;

    private Layout(int stacks, int tiers, int containers, int highestGroup, long[] keys) {
        this.stacks = stacks;
        this.tiers = tiers;
        this.containers = containers;
        this.highestGroup = highestGroup;
        this.keys = keys;
        cells = new int[keys.length];
        heights = new int[stacks];
        tops = new int[stacks];
        badlyPlaced = new int[stacks];
        reductions = new int[stacks];
    }

    /** The bay before any move. */
    static Layout of(Bay bay) {
        int[] groups = bay.stacks().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        int stacks = bay.stacks().size();
        long[] keys = new SplittableRandom(0).longs(stacks * (bay.tiers() + 1L)).toArray();
        Layout layout = new Layout(stacks, bay.tiers(), bay.containers(), groups.length, keys);
        Arrays.fill(layout.cells, groups.length);
        Arrays.fill(layout.tops, groups.length);
        for (int stack = 0; stack < stacks; stack++) {
            for (int group : bay.stacks().get(stack)) {
                layout.push(stack, 1 + Arrays.binarySearch(groups, group));
            }
        }
        return layout;
    }

    Layout copy() {
        return new Layout(stacks, tiers, containers, highestGroup, keys).copyFrom(this);
    }

    /** Makes this the same as another layout of the same bay, and returns it. */
    Layout copyFrom(Layout other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
        System.arraycopy(other.heights, 0, heights, 0, stacks);
        System.arraycopy(other.tops, 0, tops, 0, stacks);
        System.arraycopy(other.badlyPlaced, 0, badlyPlaced, 0, stacks);
        System.arraycopy(other.reductions, 0, reductions, 0, stacks);
        moves.clear();
        moves.addAll(other.moves);
        badlyPlacedInAll = other.badlyPlacedInAll;
        fullStacks = other.fullStacks;
        hash = other.hash;
        reductionsHash = other.reductionsHash;
        return this;
    }

    boolean canMove(int from, int to) {
        return from != to && heights[from] > 0 && heights[to] < tiers;
    }

    /** Makes a move, which must be {@linkplain #canMove possible}. */
    void move(int from, int to) {
        push(to, pop(from));
        moves.add(from * stacks + to);
    }

    int moveCount() {
        return moves.size();
    }

    List<Move> moves() {
        return Arrays.stream(moves.toArray())
                .mapToObj(code -> Move.of(code, stacks))
                .toList();
    }

    int stacks() {
        return stacks;
    }

    int tiers() {
        return tiers;
    }

    int containers() {
        return containers;
    }

    int highestGroup() {
        return highestGroup;
    }

    /** The number of stacks that are not full. */
    int openStacks() {
        return stacks - fullStacks;
    }

    int freeSlots() {
        return stacks * tiers - containers;
    }

    int freeSlots(int stack) {
        return tiers - heights[stack];
    }

    int height(int stack) {
        return heights[stack];
    }

    /** The group at a tier, counted from 1. Tier 0 is the ground. */
    int group(int stack, int tier) {
        return cells[cell(stack, tier)];
    }

    /** The group at the top, which for an empty stack is that of the ground. */
    int top(int stack) {
        return tops[stack];
    }

    int badlyPlaced() {
        return badlyPlacedInAll;
    }

    int badlyPlaced(int stack) {
        return badlyPlaced[stack];
    }

    int wellPlaced(int stack) {
        return heights[stack] - badlyPlaced[stack];
    }

    boolean isSorted() {
        return badlyPlacedInAll == 0;
    }

    boolean isSorted(int stack) {
        return badlyPlaced[stack] == 0;
    }

    /** How often the greedy has reduced a stack, which is all that it remembers of its past. */
    int reductions(int stack) {
        return reductions[stack];
    }

    void countReduction(int stack) {
        reductions[stack]++;
        reductionsHash += keys[cell(stack, 0)];
    }

    /** A hash of where the groups are. Only heuristics rely on it, so a collision can't make an answer wrong. */
    long hash() {
        return hash;
    }

    /** A hash of all that the greedy goes by. */
    long hashWithReductions() {
        return hash + reductionsHash;
    }

    private void push(int stack, int group) {
        int bad = badlyPlaced[stack] > 0 || group > tops[stack] ? 1 : 0;
        badlyPlaced[stack] += bad;
        badlyPlacedInAll += bad;
        int cell = cell(stack, ++heights[stack]);
        fullStacks += heights[stack] == tiers ? 1 : 0;
        cells[cell] = group;
        tops[stack] = group;
        hash += keys[cell] * group;
    }

    private int pop(int stack) {
        int bad = Math.min(badlyPlaced[stack], 1);
        badlyPlaced[stack] -= bad;
        badlyPlacedInAll -= bad;
        fullStacks -= heights[stack] == tiers ? 1 : 0;
        int cell = cell(stack, heights[stack]--);
        tops[stack] = cells[cell - 1];
        hash -= keys[cell] * cells[cell];
        return cells[cell];
    }

    private int cell(int stack, int tier) {
        return stack * (tiers + 1) + tier;
    }
}
