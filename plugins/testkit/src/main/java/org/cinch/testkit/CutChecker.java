package org.cinch.testkit;

import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Cuts;

/** Takes cuts, and throws at the first that loses a solution. */
record CutChecker(Example example, Region current) implements Cuts {
    @Override
    public boolean add(Row cut) {
        example.requireOfSolutions(
                solution -> true,
                solution -> cut.isSatisfied(solution, Tolerances.DEFAULT),
                () -> "the row " + cut + " is not valid");
        return true;
    }

    @Override
    public boolean addLocal(Row cut) {
        example.requireOfSolutions(
                current::contains,
                solution -> cut.isSatisfied(solution, Tolerances.DEFAULT),
                () -> "the local row " + cut + " is not valid within " + current);
        return true;
    }

    @Override
    public int round() {
        return 0;
    }

    @Override
    public int count() {
        return 0;
    }
}
