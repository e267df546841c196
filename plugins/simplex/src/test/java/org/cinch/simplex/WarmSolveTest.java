package org.cinch.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.simplex.PlainLp.INFINITY;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.SparseVector;
import org.cinch.simplex.PlainLp.Column;
import org.cinch.simplex.PlainLp.Kind;

class WarmSolveTest {
    @Property(tries = 400, seed = "1")
    void anySequenceOfOperationsAgreesWithAFreshSolve(@ForAll long seed, @ForAll Kind kind) {
        Random random = new Random(seed);
        Session session = new Session(random, PlainLp.random(random, kind, random.nextInt(8) == 0 ? 60 : 16));
        for (int step = 0; step < 80; step++) {
            session.operate();
        }
    }

    @Property(tries = 200, seed = "2")
    void strongBranchingLeavesTheSavedSolution(@ForAll long seed, @ForAll Kind kind) {
        Random random = new Random(seed);
        PlainLp lp = PlainLp.random(random, kind, 40);
        Simplex simplex = lp.load();
        if (lp.solveAndVerify(simplex) != LpStatus.OPTIMAL) {
            return;
        }
        double[] values = new double[lp.columns.size()];
        simplex.values(values);
        simplex.save();
        for (int index = 0; index < values.length; index++) {
            Column column = lp.columns.get(index);
            double upper = column.upper;
            column.upper = Math.max(column.lower, values[index] - column.unit);
            simplex.setBounds(index, column.lower, column.upper);
            double cutoff = simplex.objective() + random.nextDouble();
            lp.verify(simplex, simplex.solve(cutoff, random.nextInt(20)), cutoff);
            column.upper = upper;
            simplex.setBounds(index, column.lower, upper);
            simplex.restore();
            lp.verify(simplex, LpStatus.OPTIMAL, INFINITY);
        }
        assertThat(simplex.solve(INFINITY, 0)).isEqualTo(LpStatus.OPTIMAL);
    }

    /** Applies the same random operations to a solver and to the plain LP. */
    private static final class Session {
        private final Random random;
        private final PlainLp lp;
        private final Simplex simplex;
        private boolean saved;

        Session(Random random, PlainLp lp) {
            this.random = random;
            this.lp = lp;
            this.simplex = lp.load();
        }

        void operate() {
            switch (random.nextInt(20)) {
                case 0 -> addColumn();
                case 1 -> addRows();
                case 2 -> remove();
                case 3 -> setArbitraryBasis();
                case 4 -> simplex.setFeasibilityTolerance(random.nextBoolean() ? 1e-7 : 1e-8);
                case 5 -> checkTableau();
                case 6, 7 -> save();
                case 8, 9 -> restore();
                case 10, 11 -> solveWithLimits();
                case 12, 13, 14 -> solve();
                case 15 -> changeSides();
                default -> changeColumn();
            }
        }

        private void addColumn() {
            Column column = lp.addColumn();
            int[] rows = IntStream.range(0, lp.rows.size()).toArray();
            double[] coefficients = column.coefficients.stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            simplex.addColumn(column.cost, column.lower, column.upper, rows, coefficients);
            saved = false;
        }

        private void addRows() {
            simplex.addRows(List.of(lp.addRow(), lp.addRow()));
            saved = false;
        }

        private void remove() {
            int remainder = random.nextInt(7);
            if (random.nextBoolean()) {
                simplex.removeRows(row -> row % 7 == remainder);
                for (int row = lp.rows.size() - 1; row >= 0; row--) {
                    if (row % 7 == remainder) {
                        lp.removeRow(row);
                    }
                }
            } else if (remainder < lp.columns.size()) {
                simplex.removeColumns(column -> column == remainder);
                lp.columns.remove(remainder);
            }
            saved = false;
        }

        /** Such a basis may have the wrong size, be singular, or name infinite bounds. */
        private void setArbitraryBasis() {
            if (random.nextInt(4) == 0) {
                simplex.clearBasis();
                return;
            }
            int rarity = 1 + random.nextInt(12);
            BasisStatus[] columns = new BasisStatus[lp.columns.size()];
            BasisStatus[] rows = new BasisStatus[lp.rows.size()];
            for (int column = 0; column < columns.length; column++) {
                columns[column] = mutate(simplex.columnStatus(column), rarity);
            }
            for (int row = 0; row < rows.length; row++) {
                rows[row] = mutate(simplex.rowStatus(row), rarity);
            }
            simplex.setBasis(columns, rows);
        }

        private BasisStatus mutate(BasisStatus status, int rarity) {
            return random.nextInt(rarity) == 0 ? BasisStatus.values()[random.nextInt(4)] : status;
        }

        private void changeColumn() {
            if (lp.columns.isEmpty()) {
                return;
            }
            int index = random.nextInt(lp.columns.size());
            Column column = lp.columns.get(index);
            if (random.nextInt(4) == 0) {
                lp.drawCost(column);
                simplex.setCost(index, column.cost);
            } else {
                lp.drawBounds(column);
                simplex.setBounds(index, column.lower, column.upper);
            }
        }

        private void changeSides() {
            if (!lp.rows.isEmpty()) {
                int index = random.nextInt(lp.rows.size());
                PlainLp.Side sides = lp.drawSides(index);
                assertThat(simplex.setSides(index, sides.lower(), sides.upper()))
                        .isTrue();
                saved = false;
            }
        }

        private void save() {
            simplex.save();
            saved = true;
        }

        private void restore() {
            if (saved) {
                simplex.restore();
            }
        }

        private void solveWithLimits() {
            double cutoff = 20 * random.nextGaussian();
            int limit = random.nextInt(8);
            long before = simplex.iterations();
            lp.verify(simplex, simplex.solve(cutoff, limit), cutoff);
            assertThat(simplex.iterations() - before).isLessThanOrEqualTo(limit);
        }

        private void solve() {
            Simplex fresh = lp.load();
            LpStatus status = lp.solveAndVerify(simplex);
            assertThat(fresh.solve(INFINITY, Long.MAX_VALUE)).isEqualTo(status);
            if (status == LpStatus.OPTIMAL) {
                PlainLp.assertClose(simplex.objective(), fresh.objective(), 1e-6);
            }
        }

        private void checkTableau() {
            int size = lp.rows.size();
            SparseVector sparse = new SparseVector(size);
            for (int position = 0; position < size; position += 3) {
                simplex.tableauMultipliers(position, sparse);
                double[] multipliers =
                        IntStream.range(0, size).mapToDouble(sparse::get).toArray();
                for (int other = 0; other < size; other++) {
                    int basic = simplex.basicVariable(other);
                    BasisStatus status = basic < 0 ? simplex.rowStatus(~basic) : simplex.columnStatus(basic);
                    assertThat(status).isEqualTo(BasisStatus.BASIC);
                    double coefficient =
                            basic < 0 ? -multipliers[~basic] : PlainLp.product(lp.columns.get(basic), multipliers);
                    PlainLp.assertClose(coefficient, other == position ? 1 : 0, 1e-5);
                }
            }
        }
    }
}
