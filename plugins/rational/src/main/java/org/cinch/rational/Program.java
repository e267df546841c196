package org.cinch.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.lp.BasisStatus;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.cinch.rational.system.ScaledVector;

/** The numbers of an LP {@code A x - r = 0}. Its variables are the columns {@code x}, then the activities {@code r}. */
final class Program {
    final int columnCount;
    final List<RationalRow> rows = new ArrayList<>();
    private final Rational[] costs;
    private final Rational[] lower;
    private final Rational[] upper;

    /** Free columns, and no rows. */
    Program(Rational[] costs) {
        this.costs = costs.clone();
        columnCount = costs.length;
        lower = new Rational[columnCount];
        upper = new Rational[columnCount];
        Arrays.fill(lower, Rational.NEGATIVE_INFINITY);
        Arrays.fill(upper, Rational.POSITIVE_INFINITY);
    }

    int variableCount() {
        return columnCount + rows.size();
    }

    Rational cost(int variable) {
        return variable < columnCount ? costs[variable] : Rational.ZERO;
    }

    Rational lower(int variable) {
        return variable < columnCount
                ? lower[variable]
                : rows.get(variable - columnCount).lower();
    }

    Rational upper(int variable) {
        return variable < columnCount
                ? upper[variable]
                : rows.get(variable - columnCount).upper();
    }

    void setBounds(int column, Rational newLower, Rational newUpper) {
        lower[column] = newLower;
        upper[column] = newUpper;
    }

    /** Whether the bounds of some variable leave it no value. */
    boolean isCrossed() {
        for (int variable = 0; variable < variableCount(); variable++) {
            int order = lower(variable).compareTo(upper(variable));
            if (order > 0 || (order == 0 && !lower(variable).isFinite())) {
                return true;
            }
        }
        return false;
    }

    /** The basis of all activities. */
    BasisStatus[] slackBasis() {
        BasisStatus[] basis = new BasisStatus[variableCount()];
        Arrays.fill(basis, 0, columnCount, BasisStatus.AT_LOWER);
        Arrays.fill(basis, columnCount, basis.length, BasisStatus.BASIC);
        return basis;
    }

    /** The objective at a point, without any constant. */
    Rational objective(ScaledVector point) {
        RationalSum sum = new RationalSum();
        for (int column = 0; column < columnCount; column++) {
            sum.add(costs[column], point.scaled[column]);
        }
        return sum.value().divide(point.scale);
    }

    /** Whether a combination of all variables, which the rows make zero, is positive everywhere within the bounds. */
    boolean isRefutedBy(ScaledVector combination) {
        RationalSum least = new RationalSum();
        for (int variable = 0; variable < variableCount(); variable++) {
            Rational coefficient = combination.scaled[variable];
            Rational bound = coefficient.signum() > 0 ? lower(variable) : upper(variable);
            if (bound.isFinite()) {
                least.add(coefficient, bound);
            } else if (!coefficient.isZero()) {
                return false;
            }
        }
        return least.signum() > 0;
    }

    /**
     * The LP of the least total violation of the rows, which has an optimum. After these columns it has one for each
     * row that raises the activity, and then one for each that lowers it.
     */
    Program elastic() {
        Rational[] penalties = ScaledVector.zeros(columnCount + 2 * rows.size());
        Arrays.fill(penalties, columnCount, penalties.length, Rational.ONE);
        Program elastic = new Program(penalties);
        for (int column = 0; column < penalties.length; column++) {
            boolean own = column < columnCount;
            elastic.setBounds(
                    column, own ? lower[column] : Rational.ZERO, own ? upper[column] : Rational.POSITIVE_INFINITY);
        }
        for (int row = 0; row < rows.size(); row++) {
            elastic.rows.add(
                    rows.get(row).plus(Rational.ONE, columnCount + row).plus(Rational.of(-1), variableCount() + row));
        }
        return elastic;
    }

    /** The LP of the directions, within the unit cube, that no bound or row stops. It has an optimum. */
    Program directions() {
        Program cone = new Program(costs);
        for (int column = 0; column < columnCount; column++) {
            cone.setBounds(
                    column,
                    recession(lower[column]).max(Rational.of(-1)),
                    recession(upper[column]).min(Rational.ONE));
        }
        for (RationalRow row : rows) {
            cone.rows.add(row.withSides(recession(row.lower()), recession(row.upper())));
        }
        return cone;
    }

    private static Rational recession(Rational bound) {
        return bound.isFinite() ? Rational.ZERO : bound;
    }
}
