package org.cinch.mip.lattice;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.cinch.mip.presolve.Allowance;

/**
 * The algorithm of Lenstra, Lenstra and Lovasz in de Weger's integral form, which scales the Gram-Schmidt coefficients
 * by Gram determinants so that every division is exact. It changes the basis in place, by unimodular steps only.
 */
final class BasisReduction {
    /** Neighbours are swapped if that shrinks a Gram determinant to less than this many hundredths. */
    private static final BigInteger LOVASZ_PERCENT = BigInteger.valueOf(99);

    private static final BigInteger HUNDRED = BigInteger.valueOf(100);

    private final List<BigInteger[]> basis;
    private final BigInteger[] metric;
    private final Allowance allowance;

    /** At {@code k}, the Gram determinant of the first {@code k} vectors. */
    private final BigInteger[] determinants;

    /** At {@code [k][j]}, the Gram-Schmidt coefficient of vector k on vector j, times {@code determinants[j + 1]}. */
    private final BigInteger[][] coefficients;

    /** The number of vectors for which those are known. */
    private int known;

    /** Takes independent vectors, and the positive factor of each coordinate in the inner product. */
    BasisReduction(List<BigInteger[]> basis, BigInteger[] metric, Allowance allowance) {
        this.basis = basis;
        this.metric = metric;
        this.allowance = allowance;
        determinants = new BigInteger[basis.size() + 1];
        determinants[0] = BigInteger.ONE;
        coefficients = new BigInteger[basis.size()][];
    }

    /** Returns whether the allowance has sufficed. */
    boolean run() {
        int current = 0;
        while (current < basis.size() && allowance.lasts()) {
            if (current == known) {
                learnNext();
            }
            if (current > 0) {
                shorten(basis.get(current), coefficients[current], current - 1);
            }
            if (current > 0 && swapIfShorter(current)) {
                current--;
            } else {
                for (int earlier = current - 2; earlier >= 0; earlier--) {
                    shorten(basis.get(current), coefficients[current], earlier);
                }
                current++;
            }
        }
        return current == basis.size();
    }

    /** After a complete run, subtracts a nearby lattice vector from a point (Babai's nearest plane). */
    void shorten(BigInteger[] point) {
        BigInteger[] ofPoint = orthogonalize(weighted(point), basis.size());
        for (int vector = basis.size() - 1; vector >= 0; vector--) {
            shorten(point, ofPoint, vector);
        }
    }

    private void learnNext() {
        BigInteger[] weighted = weighted(basis.get(known));
        BigInteger[] own = orthogonalize(weighted, known);
        coefficients[known] = own;
        determinants[known + 1] = eliminate(Vectors.dot(weighted, basis.get(known)), own, own);
        known++;
    }

    private BigInteger[] weighted(BigInteger[] vector) {
        BigInteger[] weighted = new BigInteger[vector.length];
        for (int place = 0; place < vector.length; place++) {
            weighted[place] = vector[place].multiply(metric[place]);
        }
        return weighted;
    }

    /** A vector's coefficients on the first so many of the basis. */
    private BigInteger[] orthogonalize(BigInteger[] weighted, int count) {
        BigInteger[] own = new BigInteger[count];
        for (int vector = 0; vector < count; vector++) {
            own[vector] = eliminate(Vectors.dot(weighted, basis.get(vector)), coefficients[vector], own);
        }
        return own;
    }

    /** Takes out of two vectors' product their parts along all that come before the first. */
    private BigInteger eliminate(BigInteger product, BigInteger[] first, BigInteger[] second) {
        BigInteger rest = product;
        for (int vector = 0; vector < first.length; vector++) {
            rest = rest.multiply(determinants[vector + 1])
                    .subtract(first[vector].multiply(second[vector]))
                    .divide(determinants[vector]);
        }
        charge(first.length, first.length);
        return rest;
    }

    private void shorten(BigInteger[] target, BigInteger[] ofTarget, int by) {
        if (ofTarget[by].bitLength() < determinants[by + 1].bitLength() - 1) {
            return;
        }
        BigInteger factor = Vectors.nearest(ofTarget[by], determinants[by + 1]);
        if (factor.signum() != 0) {
            Vectors.subtract(target, factor, basis.get(by));
            Vectors.subtract(ofTarget, factor, coefficients[by]);
            ofTarget[by] = ofTarget[by].subtract(factor.multiply(determinants[by + 1]));
            allowance.spend(target.length + (long) by);
        }
    }

    private boolean swapIfShorter(int second) {
        int first = second - 1;
        BigInteger between = coefficients[second][first];
        BigInteger swapped = determinants[first]
                .multiply(determinants[second + 1])
                .add(between.multiply(between))
                .divide(determinants[second]);
        if (swapped.multiply(HUNDRED).compareTo(determinants[second].multiply(LOVASZ_PERCENT)) >= 0) {
            return false;
        }
        Collections.swap(basis, first, second);
        for (int earlier = 0; earlier < first; earlier++) {
            BigInteger kept = coefficients[first][earlier];
            coefficients[first][earlier] = coefficients[second][earlier];
            coefficients[second][earlier] = kept;
        }
        for (int later = second + 1; later < known; later++) {
            BigInteger[] row = coefficients[later];
            BigInteger old = row[second];
            row[second] = determinants[second + 1]
                    .multiply(row[first])
                    .subtract(between.multiply(old))
                    .divide(determinants[second]);
            row[first] =
                    swapped.multiply(old).add(between.multiply(row[second])).divide(determinants[second + 1]);
        }
        determinants[second] = swapped;
        charge(2 * (known - first), second);
        return true;
    }

    /** Charges for steps on numbers as long as one of the determinants. */
    private void charge(int steps, int determinant) {
        allowance.spend(steps * (4L + determinants[determinant].bitLength() / Integer.SIZE));
    }
}
