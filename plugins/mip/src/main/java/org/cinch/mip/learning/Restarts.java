package org.cinch.mip.learning;

/**
 * Searches the whole node, and restarts after a unit times 1, 1, 2, 1, 1, 2, 4, ... conflicts (Luby, Sinclair and
 * Zuckerman 1993). The runs follow the incumbent, which finds better ones, but for every third: the values that were
 * last tried keep the search where its nogoods bite.
 */
final class Restarts implements Strategy {
    private static final int UNIT = 100;
    private static final int RUNS_PER_UNGUIDED = 3;

    private final Run.Decider decider;
    private final double weight;
    private long runs;

    Restarts(Run.Decider decider, double weight) {
        this.decider = decider;
        this.weight = weight;
    }

    @Override
    public double weight() {
        return weight;
    }

    @Override
    public Run next() {
        long rest = ++runs;
        while (Long.bitCount(rest + 1) != 1) {
            rest -= Long.highestOneBit(rest) - 1;
        }
        return new Run(decider, runs % RUNS_PER_UNGUIDED != 0, UNIT * ((rest + 1) / 2));
    }
}
