package org.cinch.postsolve;

import java.util.function.ObjDoubleConsumer;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;

/** The derivation that leaves every column where it is: only bounds, rows and implications differ. */
public class SameColumns implements Presolved {
    private final Problem problem;

    public SameColumns(Problem problem) {
        this.problem = problem;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double[] expand(double[] values) {
        return values.clone();
    }

    @Override
    public double[] project(double[] values) {
        return values.clone();
    }

    @Override
    public int origin(int column) {
        return column;
    }

    @Override
    public Row reduce(Row row) {
        return row;
    }

    @Override
    public Row lift(Row row) {
        return row;
    }

    @Override
    public void forEachFixing(ObjDoubleConsumer<Integer> action) {}
}
