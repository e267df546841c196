package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.Presolving;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Divides literals greedily into sets of which at most one is true. */
final class CliquePartition {
    /** So many other literals are tried one by one for a set, after those that share a clique with its first. */
    private static final int MOST_MISSES = 16;

    private final Cliques cliques;
    private final Allowance allowance;

    /** For each clique, how many of the literals that are in no set yet it has. */
    private final int[] hits;

    private final boolean[] waiting;

    CliquePartition(Presolving presolving, Cliques cliques, Allowance allowance) {
        this.cliques = cliques;
        this.allowance = allowance;
        hits = new int[cliques.count()];
        waiting = new boolean[2 * presolving.columns().size()];
    }

    /** The sets with at least two members, given different literals. */
    List<IntList> of(int[] literals) {
        for (int literal : literals) {
            setWaiting(literal, true);
        }
        List<IntList> sets = new ArrayList<>();
        for (int first = 0; first < literals.length; first++) {
            if (waiting[literals[first]]) {
                IntArrayList set = largestWith(literals[first]);
                set.each(member -> setWaiting(member, false));
                extend(set, literals, first + 1);
                if (set.size() > 1) {
                    sets.add(set);
                }
            }
        }
        return sets;
    }

    private IntArrayList largestWith(int literal) {
        int best = -1;
        for (int rank = 0; rank < cliques.countWith(literal); rank++) {
            int clique = cliques.cliqueWith(literal, rank);
            best = hits[clique] > (best < 0 ? 1 : hits[best]) ? clique : best;
        }
        IntArrayList set = IntArrayList.newListWith(literal);
        for (int position = 0; best >= 0 && position < cliques.size(best); position++) {
            int other = cliques.literal(best, position);
            if (waiting[other] && other != literal) {
                set.add(other);
            }
        }
        allowance.spend(best < 0 ? 0 : cliques.size(best));
        return set;
    }

    private void extend(IntArrayList set, int[] literals, int from) {
        int misses = 0;
        for (int next = from; next < literals.length && misses < MOST_MISSES; next++) {
            int literal = literals[next];
            // A literal that shares no clique with the others can still be excluded by its negation.
            boolean fits = waiting[literal]
                    && (set.size() > 1
                            ? excludesAll(literal, set, cliques, allowance)
                            : literal == Literals.negation(set.getFirst()));
            if (fits) {
                set.add(literal);
                setWaiting(literal, false);
            } else {
                misses++;
            }
        }
    }

    private void setWaiting(int literal, boolean waits) {
        waiting[literal] = waits;
        allowance.spend(2L * cliques.countWith(literal) + 1);
        for (int rank = 0; rank < cliques.countWith(literal); rank++) {
            hits[cliques.cliqueWith(literal, rank)] += waits ? 1 : -1;
        }
    }

    static boolean excludesAll(int candidate, IntList members, Cliques cliques, Allowance allowance) {
        for (int rank = members.size() - 1; rank >= 0; rank--) {
            if (!excludes(candidate, members.get(rank), cliques, allowance)) {
                return false;
            }
        }
        return true;
    }

    /** Asks the table, and charges for a look into its hash table and a search of the shorter list. */
    static boolean excludes(int first, int second, Cliques cliques, Allowance allowance) {
        allowance.spend(4 + Math.min(cliques.countWith(first), cliques.countWith(second)));
        return cliques.exclude(first, second);
    }
}
