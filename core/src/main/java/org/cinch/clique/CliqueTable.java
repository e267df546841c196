package org.cinch.clique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cinch.domain.DebugSolution;
import org.cinch.effort.Meter;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Cliques as sorted literal arrays, with each literal's cliques in ascending order. Pairs, of which probing finds most,
 * are hashed, so that only the larger cliques are ever searched.
 */
public final class CliqueTable implements Cliques {
    /** A new pair is looked for in at most so many larger cliques. To miss it there only costs a redundant entry. */
    private static final int MOST_SEARCHED = 64;

    /** Mostly cache misses, in the literals' lists and in the hash tables. */
    private static final long WORK_PER_LITERAL = 8;

    private static final long WORK_PER_CLIQUE = 30;

    private final List<int[]> cliques = new ArrayList<>();
    private final @Nullable IntArrayList[] byLiteral;
    private final @Nullable IntArrayList[] largerByLiteral;
    private final LongHashSet pairs = new LongHashSet();
    private final LongHashSet fingerprints = new LongHashSet();
    private final DebugSolution debugSolution;
    private final Meter meter;

    public CliqueTable(int variableCount, DebugSolution debugSolution, Meter meter) {
        this.byLiteral = new IntArrayList[2 * variableCount];
        this.largerByLiteral = new IntArrayList[2 * variableCount];
        this.debugSolution = debugSolution;
        this.meter = meter;
    }

    @Override
    public void add(int... literals) {
        meter.charge(WORK_PER_CLIQUE + WORK_PER_LITERAL * literals.length);
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        long fingerprint = 0;
        for (int position = 0; position < sorted.length; position++) {
            if (position > 0 && sorted[position] == sorted[position - 1]) {
                throw new IllegalArgumentException("a clique names a literal twice");
            }
            fingerprint = (fingerprint + sorted[position] + 1) * 0x9E3779B97F4A7C15L;
            fingerprint ^= fingerprint >>> 29;
        }
        if (sorted.length < 2
                || !(sorted.length == 2 ? addPair(sorted[0], sorted[1]) : fingerprints.add(fingerprint))) {
            return;
        }
        debugSolution.checkClique(sorted);
        for (int literal : sorted) {
            index(byLiteral, literal);
            if (sorted.length > 2) {
                index(largerByLiteral, literal);
            }
        }
        cliques.add(sorted);
    }

    @Override
    public int count() {
        return cliques.size();
    }

    @Override
    public int size(int clique) {
        return cliques.get(clique).length;
    }

    @Override
    public int literal(int clique, int position) {
        return cliques.get(clique)[position];
    }

    @Override
    public int countWith(int literal) {
        IntArrayList containing = byLiteral[literal];
        return containing == null ? 0 : containing.size();
    }

    @Override
    public int cliqueWith(int literal, int position) {
        return Objects.requireNonNull(byLiteral[literal]).get(position);
    }

    @Override
    public boolean exclude(int first, int second) {
        if (Literals.variable(first) == Literals.variable(second)) {
            return first != second;
        }
        return pairs.contains(pair(first, second)) || searchLarger(first, second, Integer.MAX_VALUE, false);
    }

    /** Returns whether the pair is new. */
    private boolean addPair(int first, int second) {
        return Literals.variable(first) != Literals.variable(second)
                && !searchLarger(first, second, MOST_SEARCHED, true)
                && pairs.add(pair(first, second));
    }

    /** Whether one of the rarer literal's first larger cliques holds the other. Plugins charge their own queries. */
    private boolean searchLarger(int first, int second, int most, boolean charged) {
        IntArrayList few = largerByLiteral[first];
        IntArrayList many = largerByLiteral[second];
        if (few == null || many == null) {
            return false;
        } else if (few.size() > many.size()) {
            return searchLarger(second, first, most, charged);
        }
        long stepsPerSearch = charged ? Integer.SIZE - Integer.numberOfLeadingZeros(many.size()) : 0;
        for (int position = 0; position < Math.min(most, few.size()); position++) {
            meter.charge(stepsPerSearch);
            if (many.binarySearch(few.get(position)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private void index(@Nullable IntArrayList[] table, int literal) {
        IntArrayList containing = table[literal];
        if (containing == null) {
            containing = new IntArrayList(4);
            table[literal] = containing;
        }
        containing.add(cliques.size());
    }

    private static long pair(int first, int second) {
        return (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
    }
}
