package org.cinch.rational;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.rational.system.Budget;
import org.cinch.rational.system.PrimeField;

/** What all solves of one {@link RationalLp} share, also those of its auxiliary LPs. */
final class Context {
    /** A floating-point solve is only advice, and is not waited for beyond so many pivots for each variable. */
    private static final long PIVOTS_PER_VARIABLE = 200;

    final Budget budget = new Budget();
    final Supplier<LpSolver> engines;
    PrimeField field = new PrimeField();
    long iterations;

    private final long[] uses = new long[Technique.values().length];

    /** The ways to go on from a basis that is not exactly right. */
    enum Technique {
        CORRECTION,
        ELASTIC_LP,
        LP_OF_DIRECTIONS,
        EXACT_PIVOT
    }

    Context(Supplier<LpSolver> engines) {
        this.engines = engines;
    }

    void use(Technique technique) {
        uses[technique.ordinal()]++;
    }

    long uses(Technique technique) {
        return uses[technique.ordinal()];
    }

    /** Runs a floating-point solver, and counts its work as it goes. */
    LpStatus run(LpSolver engine) {
        long[] counted = {engine.work()};
        long pivots = engine.iterations();
        BooleanSupplier stop = () -> {
            budget.count(engine.work() - counted[0]);
            counted[0] = engine.work();
            return budget.isExhausted();
        };
        engine.stopWhen(stop);
        long limit = PIVOTS_PER_VARIABLE * (1L + engine.columnCount() + engine.rowCount());
        LpStatus status = engine.solve(Double.POSITIVE_INFINITY, limit);
        iterations += engine.iterations() - pivots;
        budget.count(engine.work() - counted[0]);
        budget.poll();
        return status;
    }
}
