package org.cinch.simplex;

import org.cinch.numerics.IndexedHeap;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Branchless;

/**
 * Chooses the entering variable by the bound-flipping ratio test with Harris's tolerances (Koberstein, 2005).
 *
 * <p>Along the dual step the objective rises with a slope that starts as the leaving variable's violation. At each
 * breakpoint a reduced cost changes sign; flipping that variable to its other bound lets the step go on with a smaller
 * slope. Breakpoints are passed in groups that the tolerances cannot tell apart, and a large pivot is taken from the
 * last group that has one.
 */
final class DualRatioTest {
    static final int NONE = -1;

    private static final double ACCEPTABLE_SHARE = 0.1;
    private static final int FEW_BREAKPOINTS = 16;
    private static final int FEW_GROUPS = 8;
    private static final double REACH_GROWTH = 4;
    private static final int HEAP_REMOVAL_WORK = 32;

    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final Effort effort;

    // A breakpoint lies at its variable's slack, the reduced cost in the feasible direction, over its magnitude.
    private int[] variable = new int[0];
    private double[] magnitude = new double[0];
    private double[] slack = new double[0];
    private int count;

    /** Holds variables, nearest breakpoint first. */
    private final IndexedHeap heap = new IndexedHeap(0);

    private int[] pointOf = new int[0];
    private int[] groupEnd = new int[0];
    private int flips;
    private boolean unbounded;
    private double step;

    DualRatioTest(Basis basis, Pricer pricer, Vertex vertex, Effort effort) {
        this.basis = basis;
        this.pricer = pricer;
        this.vertex = vertex;
        this.effort = effort;
    }

    void resize(int variables) {
        if (variable.length <= variables) {
            variable = new int[variables + variables / 4 + 1];
            magnitude = new double[variable.length];
            slack = new double[variable.length];
            groupEnd = new int[variable.length];
            pointOf = new int[variable.length];
        }
    }

    /**
     * Returns the entering variable for the pricer's row, or {@link #NONE}.
     *
     * @param sign 1 if the leaving variable is above its upper bound, -1 if it is below its lower one
     * @param slope how far it is beyond that bound's tolerance
     */
    int choose(int sign, double slope, double smallestPivot) {
        findCandidates(sign, smallestPivot);
        effort.spend(pricer.size + 3L * count);
        keepReachable(slope);
        if (count > FEW_BREAKPOINTS) {
            keepNearest(slope);
        }
        return pick(group(slope));
    }

    /** How far the duals move along the multipliers if the chosen variable enters; infinite if nothing stops them. */
    double step() {
        return unbounded ? Double.POSITIVE_INFINITY : step;
    }

    /** Whether the slope stayed positive past all breakpoints, which suggests that the LP is infeasible. */
    boolean isUnbounded() {
        return unbounded;
    }

    /** Flips the variables whose breakpoints were passed, and returns whether there were any. */
    boolean flipPassed() {
        for (int point = 0; point < flips; point++) {
            effort.use(Technique.BOUND_FLIP);
            vertex.move(variable[point], (byte) -basis.status[variable[point]]);
        }
        return flips > 0;
    }

    private void findCandidates(int sign, double smallestPivot) {
        byte[] status = basis.status;
        int[] priced = pricer.variable;
        double[] coefficients = pricer.coefficient;
        int[] variables = variable;
        double[] magnitudes = magnitude;
        int found = 0;
        for (int entry = 0, size = pricer.size; entry < size; entry++) {
            int side = status[priced[entry]];
            double rate = side == Basis.FREE ? Math.abs(coefficients[entry]) : coefficients[entry] * (side * sign);
            variables[found] = priced[entry];
            magnitudes[found] = rate;
            found += Branchless.isAbove(rate, smallestPivot);
        }
        count = found;
    }

    /** Drops breakpoints that lie beyond one that would end the step on its own. */
    private void keepReachable(double slope) {
        double reach = Double.POSITIVE_INFINITY;
        int kept = 0;
        for (int point = 0; point < count; point++) {
            int candidate = variable[point];
            double rate = magnitude[point];
            double room = basis.status[candidate] * vertex.reducedCost[candidate];
            if (room <= reach * rate) {
                variable[kept] = candidate;
                magnitude[kept] = rate;
                slack[kept] = room;
                if (slopeLoss(kept) >= slope) {
                    double ratio = harrisRatio(kept);
                    reach = ratio < reach ? ratio : reach;
                }
                kept++;
            }
        }
        count = kept;
    }

    /** Keeps the breakpoints within a reach that grows until they use up the slope, which avoids sorting them all. */
    private void keepNearest(double slope) {
        double remaining = slope;
        double reach = 0;
        int kept = 0;
        while (remaining > 0 && kept < count) {
            reach = REACH_GROWTH * Math.max(reach, harrisBound(kept));
            int end = gather(kept, reach);
            if (end == kept) {
                return;
            }
            for (; kept < end; kept++) {
                remaining -= slopeLoss(kept);
            }
        }
        count = kept;
    }

    /**
     * Orders the breakpoints into groups until the slope is used up, and returns the number of groups. A scan for each
     * is quickest for the usual few, but quadratic where a wide LP passes thousands, so the later ones come from a
     * heap.
     */
    private int group(double slope) {
        double remaining = slope;
        int groups = 0;
        int passed = 0;
        while (remaining > 0 && passed < count) {
            if (groups == FEW_GROUPS) {
                buildHeap(passed);
            }
            int end = groups < FEW_GROUPS ? gather(passed, harrisBound(passed)) : gatherFromHeap(passed);
            if (end == passed) {
                break;
            }
            for (; passed < end; passed++) {
                remaining -= slopeLoss(passed);
            }
            groupEnd[groups++] = end;
        }
        unbounded = remaining > 0;
        return groups;
    }

    private int pick(int groups) {
        flips = 0;
        if (groups == 0) {
            return NONE;
        }
        double acceptable = Math.min(1, ACCEPTABLE_SHARE * magnitude[largest(0, groupEnd[groups - 1])]);
        for (int group = groups - 1; ; group--) {
            flips = group == 0 ? 0 : groupEnd[group - 1];
            int best = largest(flips, groupEnd[group]);
            if (magnitude[best] >= acceptable) {
                step = Math.max(0, slack[best] / magnitude[best]);
                return variable[best];
            }
        }
    }

    private int largest(int from, int to) {
        int best = from;
        for (int point = from + 1; point < to; point++) {
            if (magnitude[point] > magnitude[best]) {
                best = point;
            }
        }
        return best;
    }

    /** The longest step that keeps the breakpoints from an index on within their tolerances. */
    private double harrisBound(int from) {
        double bound = Double.POSITIVE_INFINITY;
        for (int point = from; point < count; point++) {
            if (slack[point] < bound * magnitude[point]) {
                double ratio = harrisRatio(point);
                bound = ratio < bound ? ratio : bound;
            }
        }
        return bound;
    }

    private double harrisRatio(int point) {
        double room = slack[point] + vertex.dualTolerance[variable[point]];
        // The last factor keeps a breakpoint within its own ratio where the tolerance is lost to rounding.
        return room > 0 ? room / magnitude[point] * (1 + 0x1p-50) : 0;
    }

    private double slopeLoss(int point) {
        return magnitude[point] * (vertex.upper[variable[point]] - vertex.lower[variable[point]]);
    }

    /** Moves the breakpoints within a step to the front of those from an index on, and returns where they end. */
    private int gather(int from, double step) {
        int end = from;
        for (int point = from; point < count; point++) {
            if (slack[point] <= step * magnitude[point]) {
                swap(point, end++);
            }
        }
        effort.spend(2L * (count - from));
        return end;
    }

    /** Makes a heap of the breakpoints from an index on. */
    private void buildHeap(int from) {
        effort.use(Technique.BREAKPOINT_HEAP);
        heap.clear();
        for (int point = from; point < count; point++) {
            heap.add(variable[point], -slack[point] / magnitude[point]);
            pointOf[variable[point]] = point;
        }
        effort.spend(4L * (count - from));
    }

    /** Moves the next group from the heap to an index, and returns where it ends. */
    private int gatherFromHeap(int from) {
        double bound = Double.POSITIVE_INFINITY;
        int end = from;
        while (end < count && -heap.key(heap.first()) <= bound) {
            int nearest = pointOf[heap.remove()];
            bound = Math.min(bound, harrisRatio(nearest));
            pointOf[variable[end]] = nearest;
            swap(nearest, end++);
        }
        effort.spend((long) HEAP_REMOVAL_WORK * (end - from));
        return end;
    }

    private void swap(int first, int second) {
        int firstVariable = variable[first];
        double firstMagnitude = magnitude[first];
        double firstSlack = slack[first];
        variable[first] = variable[second];
        magnitude[first] = magnitude[second];
        slack[first] = slack[second];
        variable[second] = firstVariable;
        magnitude[second] = firstMagnitude;
        slack[second] = firstSlack;
    }
}
