package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.simplex.PlainLp.INFINITY;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.SparseVector;
import org.cinch.simplex.PlainLp.Column;
import org.cinch.simplex.PlainLp.Kind;
import org.cinch.simplex.effort.Technique;

/** The oracle is the squared norm of each row of the inverse. These LPs have small integers, and are not scaled. */
class EdgeWeightTest {
    private static final int ROWS = 60;
    private static final int COLUMNS = 90;

    private static PlainLp boxed(long seed) {
        PlainLp lp = new PlainLp(new Random(seed), Kind.DEGENERATE, ROWS, COLUMNS, 0.1);
        for (Column column : lp.columns) {
            column.lower = column.point - 1;
            column.upper = column.point + 1;
        }
        return lp;
    }

    @Property(tries = 10, seed = "2")
    void pivotsKeepTheWeightsExact(@ForAll long seed) {
        PlainLp lp = boxed(seed);
        Simplex simplex = lp.load();
        lp.solveAndVerify(simplex);
        assertThat(simplex.uses(Technique.PAIRED_SOLVE)).isPositive();
        assertWeightsWithin(1.001, simplex);
    }

    @Property(tries = 10, seed = "1")
    void weightsComeBackWithTheirBasis(@ForAll long seed) {
        PlainLp lp = boxed(seed);
        Simplex simplex = lp.load();
        lp.solveAndVerify(simplex);
        BasisStatus[] columns =
                IntStream.range(0, COLUMNS).mapToObj(simplex::columnStatus).toArray(BasisStatus[]::new);
        BasisStatus[] rows =
                IntStream.range(0, ROWS).mapToObj(simplex::rowStatus).toArray(BasisStatus[]::new);
        double[] weights = new double[COLUMNS + ROWS];
        assertThat(simplex.edgeWeights(weights)).isTrue();
        simplex.clearBasis();
        simplex.setBasis(columns, rows, weights);
        assertThat(simplex.solve(INFINITY, 0)).isEqualTo(LpStatus.OPTIMAL);
        assertWeightsWithin(1.001, simplex);
    }

    @Property(tries = 10, seed = "1")
    void crossoverEstimatesTheWeights(@ForAll long seed) {
        PlainLp lp = boxed(seed);
        Simplex solved = lp.load();
        lp.solveAndVerify(solved);
        double[] values = new double[COLUMNS];
        double[] duals = new double[ROWS];
        solved.values(values);
        solved.duals(duals);
        Simplex simplex = lp.load();
        simplex.startFrom(values, duals);
        lp.solveAndVerify(simplex);
        assertThat(simplex.uses(Technique.WEIGHT_ESTIMATE)).isZero();
        assertWeightsWithin(2.5, simplex);
    }

    private static void assertWeightsWithin(double factor, Simplex simplex) {
        double[] weights = new double[simplex.columnCount() + simplex.rowCount()];
        simplex.edgeWeights(weights);
        SparseVector row = new SparseVector(simplex.rowCount());
        for (int position = 0; position < simplex.rowCount(); position++) {
            simplex.tableauMultipliers(position, row);
            double exact = IntStream.range(0, simplex.rowCount())
                    .mapToDouble(index -> row.get(index) * row.get(index))
                    .sum();
            int basic = simplex.basicVariable(position);
            assertThat(weights[basic < 0 ? simplex.columnCount() + ~basic : basic])
                    .isBetween(exact / factor, exact * factor);
        }
    }
}
