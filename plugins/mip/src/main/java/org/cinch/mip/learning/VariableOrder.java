package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.numerics.IndexedHeap;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Conflict;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Picks the integer to decide on by its activity, the part that it took in recent conflicts (VSIDS; Moskewicz et al.
 * 2001). Activity counts within a tier. Tiers go by branching priority, and then by {@link Kind}.
 */
final class VariableOrder {
    static final int NONE = -1;

    /** Each conflict weighs this much more than the one before. */
    private static final double GROWTH = 1.05;

    private static final double RESCALE_ABOVE = 1e100;

    /**
     * A variable that is left in the nogood counts for less than one that was resolved away. With equal weights, the
     * inputs of an adder tie with its carries, and the search enumerates them where it could split the chain.
     */
    private static final double NOGOOD_WEIGHT = 0.5;

    /** A seed orders the variables by activities that the first conflict outweighs. */
    private static final double SEEDED_ACTIVITY = 1e-6;

    private final Domain domain;
    private final DecisionGuide guide;
    private final List<Tier> tiers = new ArrayList<>();

    /** By variable, its tier, or {@link #NONE} if it is continuous; and its number in that tier. */
    private final int[] tierOf;

    private final int[] itemOf;
    private final boolean[] isInNogood;

    /** The tiers that have a variable in their heap or postponed. */
    private final BitSet occupied = new BitSet();

    private double increment = 1;

    VariableOrder(Search search, DecisionGuide guide) {
        domain = search.domain();
        this.guide = guide;
        tierOf = new int[domain.size()];
        itemOf = new int[domain.size()];
        isInNogood = new boolean[domain.size()];
        Arrays.fill(tierOf, NONE);
        boolean isSeeded = search.settings().get(Parameters.SEED) != 0;
        for (IntArrayList variables : tiersOf(search.problem(), domain)) {
            Tier tier = new Tier(variables.toArray());
            for (int item = 0; item < variables.size(); item++) {
                tierOf[variables.get(item)] = tiers.size();
                itemOf[variables.get(item)] = item;
                tier.heap.setKey(item, isSeeded ? search.random().nextDouble(SEEDED_ACTIVITY) : 0);
            }
            tiers.add(tier);
        }
    }

    /** Makes a variable a candidate again. */
    void add(int variable) {
        if (tierOf[variable] != NONE) {
            tiers.get(tierOf[variable]).heap.add(itemOf[variable]);
            occupied.set(tierOf[variable]);
        }
    }

    /** Gives the variables that were irrelevant another look, since backtracking has widened the bounds. */
    void reconsiderPostponed() {
        for (int index = occupied.nextSetBit(0); index >= 0; index = occupied.nextSetBit(index + 1)) {
            tiers.get(index).reconsiderPostponed();
        }
    }

    /** The first candidate that is not fixed, or {@link #NONE}. It stays a candidate until it is. */
    int first() {
        guide.update();
        for (int index = occupied.nextSetBit(0); index >= 0; index = occupied.nextSetBit(index + 1)) {
            int variable = tiers.get(index).first();
            if (variable != NONE) {
                return variable;
            }
            occupied.clear(index);
        }
        return NONE;
    }

    /** Credits the variables of a conflict. */
    void bump(Conflict conflict) {
        conflict.bounds().forEach(bound -> isInNogood[bound.variable()] = true);
        for (int variable : conflict.involvedVariables()) {
            if (tierOf[variable] != NONE) {
                IndexedHeap heap = tiers.get(tierOf[variable]).heap;
                double weight = isInNogood[variable] ? NOGOOD_WEIGHT : 1;
                heap.setKey(itemOf[variable], heap.key(itemOf[variable]) + weight * increment);
            }
        }
        conflict.bounds().forEach(bound -> isInNogood[bound.variable()] = false);
        increment *= GROWTH;
        if (increment > RESCALE_ABOVE) {
            tiers.forEach(tier -> tier.heap.scaleKeys(1 / RESCALE_ABOVE));
            increment /= RESCALE_ABOVE;
        }
    }

    private static Collection<IntArrayList> tiersOf(Problem problem, Domain domain) {
        long costs = IntStream.range(0, domain.size())
                .filter(variable -> problem.cost(variable) != 0)
                .count();
        Map<Long, IntArrayList> byRank = new TreeMap<>();
        for (int variable = 0; variable < domain.size(); variable++) {
            if (domain.isInteger(variable)) {
                Kind general = costs == 1 && problem.cost(variable) != 0 ? Kind.OBJECTIVE : Kind.GENERAL;
                Kind kind = domain.isBinary(variable) ? Kind.BINARY : general;
                long rank = kind.ordinal() - ((long) problem.branchingPriority(variable) << 2);
                byRank.computeIfAbsent(rank, unused -> new IntArrayList()).add(variable);
            }
        }
        return byRank.values();
    }

    /** Binaries state a model's choices, from which its other integers, and at last the objective, tend to follow. */
    private enum Kind {
        BINARY,
        GENERAL,
        OBJECTIVE
    }

    private final class Tier {
        private final int[] variables;
        private final IndexedHeap heap;

        /** The items that left the heap while they were irrelevant. They come last, in the order of their indices. */
        private final BitSet postponed = new BitSet();

        Tier(int[] variables) {
            this.variables = variables;
            heap = new IndexedHeap(variables.length);
        }

        int first() {
            while (!heap.isEmpty()) {
                int item = heap.first();
                if (!domain.isFixed(variables[item])) {
                    if (guide.isRelevant(variables[item])) {
                        return variables[item];
                    }
                    postponed.set(item);
                }
                heap.remove();
            }
            for (int item = postponed.nextSetBit(0); item >= 0; item = postponed.nextSetBit(item + 1)) {
                if (!domain.isFixed(variables[item])) {
                    return variables[item];
                }
                postponed.clear(item);
            }
            return NONE;
        }

        void reconsiderPostponed() {
            for (int item = postponed.nextSetBit(0); item >= 0; item = postponed.nextSetBit(item + 1)) {
                heap.add(item);
            }
            postponed.clear();
        }
    }
}
