package org.cinch.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.state.BoundChange;
import org.cinch.state.Reason;

/** The bound changes from the problem's bounds to the current ones, in order, in {@link SignedBounds} terms. */
public final class Trail {
    /** The position of a change that has not happened. */
    public static final int NONE = -1;

    private static final int INITIAL_CAPACITY = 64;

    private final int[] latest;

    // Arrays with one size: as lists, each would be checked and resized apart, at every bound change and its undoing.
    private int[] bounds = new int[INITIAL_CAPACITY];
    private int[] previous = new int[INITIAL_CAPACITY];
    private int[] levels = new int[INITIAL_CAPACITY];
    private int[] repeats = new int[INITIAL_CAPACITY];
    private int[] tags = new int[INITIAL_CAPACITY];
    private double[] oldValues = new double[INITIAL_CAPACITY];
    private double[] newValues = new double[INITIAL_CAPACITY];
    private Reason[] reasons = new Reason[INITIAL_CAPACITY];
    private int size;

    /** Where the latest propagation to a fixed point has begun. */
    private int roundStart;

    Trail(int boundCount) {
        latest = new int[boundCount];
        Arrays.fill(latest, NONE);
    }

    public int size() {
        return size;
    }

    public int bound(int position) {
        return bounds[position];
    }

    public double oldValue(int position) {
        return oldValues[position];
    }

    public double newValue(int position) {
        return newValues[position];
    }

    public int level(int position) {
        return levels[position];
    }

    public Reason reason(int position) {
        return reasons[position];
    }

    public int tag(int position) {
        return tags[position];
    }

    /** The position of a bound's latest change. */
    public int latest(int bound) {
        return latest[bound];
    }

    /** The position of the same bound's change before this one. */
    public int previous(int position) {
        return previous[position];
    }

    /** The changes from a position on that no reason could derive again. */
    public List<BoundChange> unexplainedSince(int first) {
        List<BoundChange> changes = new ArrayList<>();
        for (int position = first; position < size; position++) {
            if (reasons[position].equals(Reason.UNEXPLAINED)) {
                changes.add(SignedBounds.change(bounds[position], newValues[position]));
            }
        }
        return changes;
    }

    void startRound() {
        roundStart = size;
    }

    /** How often a bound has changed since {@link #startRound}. */
    int changesInRound(int bound) {
        return latest[bound] < roundStart ? 0 : repeats[latest[bound]];
    }

    void push(int bound, double oldValue, double newValue, int level, Reason reason, int tag) {
        if (size == bounds.length) {
            grow();
        }
        bounds[size] = bound;
        previous[size] = latest[bound];
        levels[size] = level;
        repeats[size] = changesInRound(bound) + 1;
        tags[size] = tag;
        oldValues[size] = oldValue;
        newValues[size] = newValue;
        reasons[size] = reason;
        latest[bound] = size++;
    }

    void pop() {
        size--;
        latest[bounds[size]] = previous[size];
    }

    private void grow() {
        int capacity = 2 * size;
        bounds = Arrays.copyOf(bounds, capacity);
        previous = Arrays.copyOf(previous, capacity);
        levels = Arrays.copyOf(levels, capacity);
        repeats = Arrays.copyOf(repeats, capacity);
        tags = Arrays.copyOf(tags, capacity);
        oldValues = Arrays.copyOf(oldValues, capacity);
        newValues = Arrays.copyOf(newValues, capacity);
        reasons = Arrays.copyOf(reasons, capacity);
    }
}
