package org.cinch.clique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cinch.domain.DebugSolution;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/** Cliques as sorted literal arrays, with each literal's cliques in ascending order. */
public final class CliqueTable implements Cliques {
    private final List<int[]> cliques = new ArrayList<>();
    private final @Nullable IntArrayList[] byLiteral;
    private final LongHashSet fingerprints = new LongHashSet();
    private final DebugSolution debugSolution;

    public CliqueTable(int variableCount, DebugSolution debugSolution) {
        this.byLiteral = new IntArrayList[2 * variableCount];
        this.debugSolution = debugSolution;
    }

    @Override
    public void add(int... literals) {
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
                || (sorted.length == 2 && exclude(sorted[0], sorted[1]))
                || !fingerprints.add(fingerprint)) {
            return;
        }
        debugSolution.checkClique(sorted);
        for (int literal : sorted) {
            IntArrayList containing = byLiteral[literal];
            if (containing == null) {
                containing = new IntArrayList(4);
                byLiteral[literal] = containing;
            }
            containing.add(cliques.size());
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
        boolean firstIsRarer = countWith(first) <= countWith(second);
        IntArrayList few = byLiteral[firstIsRarer ? first : second];
        IntArrayList many = byLiteral[firstIsRarer ? second : first];
        if (few != null && many != null) {
            for (int position = 0; position < few.size(); position++) {
                if (many.binarySearch(few.get(position)) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
