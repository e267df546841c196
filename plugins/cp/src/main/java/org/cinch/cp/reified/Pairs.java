package org.cinch.cp.reified;

import java.util.List;
import org.cinch.cp.signed.Signed;
import org.cinch.search.Literals;
import org.cinch.state.Domain;

/**
 * The inequalities of two terms, which are most of all. Each signed variable has a run of arcs in flat arrays, one for
 * each inequality that it is in. When it rises, a pass over those finds the few that can deduce something, with no
 * subscription or reversible state of their own.
 */
final class Pairs {
    private final Domain domain;
    private final int[] starts;
    private final HalfReifiedSum[] inequalities;
    private final int[] literals;
    private final int[] partners;
    private final double[] weights;
    private final double[] partnerWeights;
    private final double[] capacities;

    /** Whether there is an alternative. */
    private final boolean[] excludes;

    Pairs(Domain domain, List<HalfReifiedSum> given) {
        this.domain = domain;
        starts = new int[2 * domain.size() + 1];
        for (HalfReifiedSum inequality : given) {
            starts[inequality.terms[0]]++;
            starts[inequality.terms[1]]++;
        }
        for (int signed = 1; signed < starts.length; signed++) {
            starts[signed] += starts[signed - 1];
        }
        int count = 2 * given.size();
        inequalities = new HalfReifiedSum[count];
        literals = new int[count];
        partners = new int[count];
        weights = new double[count];
        partnerWeights = new double[count];
        capacities = new double[count];
        excludes = new boolean[count];
        for (HalfReifiedSum inequality : given) {
            for (int position = 0; position < 2; position++) {
                int arc = --starts[inequality.terms[position]];
                inequalities[arc] = inequality;
                literals[arc] = inequality.literal;
                partners[arc] = inequality.terms[1 - position];
                weights[arc] = inequality.weights[position];
                partnerWeights[arc] = inequality.weights[1 - position];
                capacities[arc] = inequality.capacity;
                excludes[arc] = inequality.alternative() != null;
            }
        }
    }

    /** If there is an alternative, the two must exclude a single value: they then deduce only from a fixed variable. */
    static boolean takes(HalfReifiedSum inequality) {
        HalfReifiedSum alternative = inequality.alternative();
        return inequality.terms.length == 2
                && (alternative == null || inequality.capacity + alternative.capacity == -2);
    }

    boolean has(int signed) {
        return starts[signed] < starts[signed + 1];
    }

    /** Follows the rise of a signed variable, and returns the number of inequalities visited. */
    int propagate(int signed) {
        double least = Signed.least(signed, domain);
        boolean isFixed = domain.isFixed(Signed.variable(signed));
        for (int arc = starts[signed]; arc < starts[signed + 1]; arc++) {
            int literal = literals[arc];
            if (literal != HalfReifiedSum.ALWAYS && Literals.isFalse(literal, domain)) {
                continue;
            }
            double room = capacities[arc] - weights[arc] * least;
            double leastUse = partnerWeights[arc] * Signed.least(partners[arc], domain);
            boolean mayDeduce;
            if (excludes[arc]) {
                // One of the variables is fixed, and the other has a bound at the excluded value.
                double greatestUse = partnerWeights[arc] * Signed.greatest(partners[arc], domain);
                mayDeduce = (isFixed && greatestUse == room + 1)
                        || ((isFixed || leastUse == greatestUse) && leastUse == room + 1);
            } else {
                mayDeduce = leastUse > room
                        || (Literals.isTrue(literal, domain)
                                && partnerWeights[arc] * Signed.greatest(partners[arc], domain) > room);
            }
            if (mayDeduce) {
                inequalities[arc].propagate();
            }
        }
        return starts[signed + 1] - starts[signed];
    }
}
