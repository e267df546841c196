package org.cinch.mip.cut.aggregation;

import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.cinch.state.Side;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Finds sums of tight integral rows in which every column that is not at a bound has a coefficient divisible by a prime
 * k, and the side has not (Caprara, Fischetti and Letchford 2000). Divided by k, such a sum rounds to a mod-k cut that
 * is violated by (k - 1) / k, the most that there can be. {@link ZeroHalfSums} has the prime 2.
 */
public final class ModularSums implements CutFinder {
    private static final int[] PRIMES = {3, 5, 7};
    private static final int MOST_SUMS = 20;

    private final SeparationLp lp;
    private final Derivation derivation;
    private final LinearForm equation;
    private final Ranking rows = new Ranking();

    /** For a column, a sum of rows that has the coefficient 1 there, and 0 in all columns before. */
    private final IntObjectHashMap<Residues> pivots = new IntObjectHashMap<>();

    private int prime;

    public ModularSums(SeparationLp lp, Derivation derivation) {
        this.lp = lp;
        this.derivation = derivation;
        equation = new LinearForm(lp);
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        rows.clear();
        for (int index = 0; index < lp.rowCount(); index++) {
            if (lp.isInteger(lp.slack(index)) && lp.distance(lp.slack(index)) <= SeparationLp.TIGHT) {
                rows.addByCost(
                        index, lp.row(index).size() * (1 + lp.search().random().nextDouble()));
            }
        }
        for (int index = 0; index < PRIMES.length; index++) {
            prime = PRIMES[index];
            eliminate(cuts, index + 1 < PRIMES.length ? budget.half() : budget);
        }
    }

    /** Takes the rows one by one, the short ones first, and reduces each by those before. */
    private void eliminate(Cuts cuts, RoundBudget budget) {
        pivots.clear();
        int sums = 0;
        for (int rank = 0; rank < rows.size() && sums < MOST_SUMS && budget.remains(); rank++) {
            Residues sum = residues(rows.get(rank));
            while (sum.first() < lp.columnCount() && pivots.containsKey(sum.first())) {
                Residues pivot = pivots.get(sum.first());
                lp.charge(10 + 3L * (sum.size() + pivot.size()));
                sum = sum.plus(prime - sum.value(0), pivot, prime);
            }
            if (sum.first() < lp.columnCount()) {
                pivots.put(sum.first(), sum.withFirst(1, prime));
            } else if (sum.first() == lp.columnCount()) {
                round(sum.withFirst(prime - 1, prime), cuts);
                sums++;
            }
        }
    }

    /** The entries are the columns between their bounds, the side that the others leave, and the rows' multipliers. */
    private Residues residues(int index) {
        Row row = lp.row(index);
        lp.charge(10 + 3L * row.size());
        IntArrayList entries = new IntArrayList();
        int side = residue(nearerBound(lp.slack(index)));
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            int coefficient = residue(row.coefficient(position));
            if (lp.distance(column) <= SeparationLp.TIGHT) {
                side = Math.floorMod(side - coefficient * residue(nearerBound(column)), prime);
            } else if (coefficient != 0) {
                entries.add(Residues.entry(column, coefficient));
            }
        }
        if (side != 0) {
            entries.add(Residues.entry(lp.columnCount(), side));
        }
        entries.add(Residues.entry(lp.columnCount() + 1 + index, 1));
        return new Residues(entries.sortThis());
    }

    private double nearerBound(int variable) {
        return lp.bound(variable, lp.nearerSide(variable));
    }

    private int residue(double whole) {
        return Math.floorMod((long) whole, prime);
    }

    /** A row at its lower side gets the negative multiplier of the same residue. */
    private void round(Residues sum, Cuts cuts) {
        equation.clear();
        for (int position = 1; position < sum.size(); position++) {
            int row = sum.index(position) - lp.columnCount() - 1;
            int multiplier = sum.value(position) - (lp.nearerSide(lp.slack(row)) == Side.LOWER ? prime : 0);
            equation.addEquation(row, (double) multiplier / prime);
        }
        derivation.derive(equation, cuts);
    }

    /** A sparse vector modulo a prime, by rising index. It is never empty, as it holds its last row's multiplier. */
    private record Residues(IntList entries) {
        /** Above every residue. */
        private static final int BASE = 8;

        static int entry(int index, int value) {
            return index * BASE + value;
        }

        int size() {
            return entries.size();
        }

        int first() {
            return index(0);
        }

        int index(int position) {
            return position < size() ? entries.get(position) / BASE : Integer.MAX_VALUE;
        }

        int value(int position) {
            return entries.get(position) % BASE;
        }

        /** The multiple whose first entry has a given value. */
        Residues withFirst(int wanted, int prime) {
            int factor = 1;
            while (factor * value(0) % prime != wanted) {
                factor++;
            }
            return plus(factor - 1, this, prime);
        }

        Residues plus(int factor, Residues other, int prime) {
            IntArrayList sum = new IntArrayList(size() + other.size());
            for (int own = 0, theirs = 0; own < size() || theirs < other.size(); ) {
                int index = Math.min(index(own), other.index(theirs));
                int value = index(own) == index ? value(own++) : 0;
                value += other.index(theirs) == index ? factor * other.value(theirs++) : 0;
                if (value % prime != 0) {
                    sum.add(entry(index, value % prime));
                }
            }
            return new Residues(sum);
        }
    }
}
