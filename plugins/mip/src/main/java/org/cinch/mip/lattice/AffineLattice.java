package org.cinch.mip.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.presolve.Allowance;

/**
 * The whole solutions of some equations: an origin plus the whole multiples of a basis. It starts as all integer
 * points, and each equation takes one step of the elimination that leads to the Hermite form.
 */
final class AffineLattice {
    /** Elimination alone can double the entries' length with each equation, so beyond this the basis is reduced. */
    private static final int LONGEST_UNREDUCED = 128;

    private final BigInteger[] target;
    private final BigInteger[] metric;
    private final Allowance allowance;
    private final BigInteger[] origin;
    private final List<BigInteger[]> basis = new ArrayList<>();

    /** Takes the point near which the origin should lie, and each coordinate's factor in the inner product. */
    AffineLattice(BigInteger[] target, BigInteger[] metric, Allowance allowance) {
        this.target = target;
        this.metric = metric;
        this.allowance = allowance;
        origin = target.clone();
        for (int place = 0; place < target.length; place++) {
            basis.add(Vectors.zero(target.length));
            basis.get(place)[place] = BigInteger.ONE;
        }
    }

    BigInteger[] origin() {
        return origin;
    }

    List<BigInteger[]> basis() {
        return basis;
    }

    /** Keeps the points that satisfy an equation. Returns false if there are none, and is then of no further use. */
    boolean intersect(BigInteger[] coefficients, BigInteger side) {
        BigInteger missing = side.subtract(Vectors.dot(coefficients, origin));
        BigInteger[] steps =
                basis.stream().map(vector -> Vectors.dot(coefficients, vector)).toArray(BigInteger[]::new);
        allowance.spend((long) steps.length * origin.length);
        int pivot = gatherDivisor(steps);
        if (pivot < 0) {
            return missing.signum() == 0;
        }
        BigInteger[] division = missing.divideAndRemainder(steps[pivot]);
        if (division[1].signum() != 0) {
            return false;
        }
        Vectors.subtract(origin, division[0].negate(), basis.remove(pivot));
        if (basis.stream().anyMatch(vector -> Vectors.bits(vector) > LONGEST_UNREDUCED)) {
            reduce();
        }
        return true;
    }

    /** Makes the basis short and the origin near to the target, and returns whether the allowance has sufficed. */
    boolean reduce() {
        BasisReduction reduction = new BasisReduction(basis, metric, allowance);
        if (!reduction.run()) {
            return false;
        }
        Vectors.subtract(origin, BigInteger.ONE, target);
        reduction.shorten(origin);
        Vectors.subtract(origin, BigInteger.ONE.negate(), target);
        return true;
    }

    /**
     * Euclid's algorithm on the steps by which the vectors change an activity, with the same done to the vectors.
     *
     * @return the only vector that still has a step, which is the greatest common divisor; or -1 if none had one
     */
    private int gatherDivisor(BigInteger[] steps) {
        int pivot = -1;
        for (int next = smallest(steps); next != pivot; next = smallest(steps)) {
            pivot = next;
            for (int other = 0; other < steps.length; other++) {
                if (other != pivot && steps[other].signum() != 0) {
                    BigInteger factor = Vectors.nearest(steps[other], steps[pivot]);
                    steps[other] = steps[other].subtract(factor.multiply(steps[pivot]));
                    Vectors.subtract(basis.get(other), factor, basis.get(pivot));
                    allowance.spend(origin.length);
                }
            }
        }
        return pivot;
    }

    private static int smallest(BigInteger[] steps) {
        int smallest = -1;
        for (int vector = 0; vector < steps.length; vector++) {
            if (steps[vector].signum() != 0
                    && (smallest < 0 || steps[vector].abs().compareTo(steps[smallest].abs()) < 0)) {
                smallest = vector;
            }
        }
        return smallest;
    }
}
