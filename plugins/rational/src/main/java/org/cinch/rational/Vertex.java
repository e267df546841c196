package org.cinch.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.cinch.lp.BasisStatus;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.cinch.rational.system.Line;
import org.cinch.rational.system.LinearSystem;
import org.cinch.rational.system.ScaledVector;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A basis, with its exact values and reduced costs, which are computed when they are first asked for. The system to
 * solve is that of the nonbasic rows in the basic columns.
 */
final class Vertex {
    private final Program lp;
    private final Context context;
    private final BasisStatus[] basis;
    private final IntArrayList basicColumns = new IntArrayList();
    private final IntArrayList tightRows = new IntArrayList();
    private final LinearSystem system;
    private @Nullable ScaledVector values;
    private @Nullable ScaledVector reducedCosts;
    private int @Nullable [] violations;

    /** Takes any statuses, and repairs them if they are no basis or name a bound that is infinite. */
    Vertex(Program lp, BasisStatus[] statuses, Context context) {
        this.lp = lp;
        this.context = context;
        basis = statuses.clone();
        LinearSystem factorized = factorize();
        while (!factorized.isRegular()) {
            dropDependent(factorized);
            // Should the prime have been at fault, it does no harm again.
            context.field = context.field.next();
            factorized = factorize();
        }
        system = factorized;
        Arrays.setAll(basis, this::possibleStatus);
    }

    BasisStatus[] basis() {
        return basis.clone();
    }

    boolean isBasic(int variable) {
        return basis[variable] == BasisStatus.BASIC;
    }

    /** The values of all variables. */
    ScaledVector values() {
        if (values == null) {
            Rational[] given = new Rational[basis.length];
            Arrays.setAll(given, variable -> switch (basis[variable]) {
                case AT_LOWER -> lp.lower(variable);
                case AT_UPPER -> lp.upper(variable);
                case BASIC, FREE -> Rational.ZERO;
            });
            values = complete(given);
        }
        return values;
    }

    /** How all variables change as a nonbasic one moves by 1 or -1. */
    ScaledVector direction(int entering, int sign) {
        Rational[] given = ScaledVector.zeros(basis.length);
        given[entering] = Rational.of(sign);
        return complete(given);
    }

    /** The reduced costs of all variables. Those of the activities are the duals. */
    ScaledVector reducedCosts() {
        if (reducedCosts == null) {
            Rational[] costs = new Rational[basis.length];
            Arrays.setAll(costs, lp::cost);
            reducedCosts = price(costs);
        }
        return reducedCosts;
    }

    /** 1 if a variable is above its upper bound, -1 if it is below its lower one, and else 0. */
    int violation(int variable) {
        if (violations == null) {
            ScaledVector point = values();
            violations = new int[basis.length];
            for (int other = 0; other < basis.length; other++) {
                if (isBasic(other)) {
                    violations[other] = point.distance(other, lp.lower(other)).signum() > 0
                            ? -1
                            : point.distance(other, lp.upper(other)).signum() < 0 ? 1 : 0;
                }
            }
        }
        return violations[variable];
    }

    boolean isFeasible() {
        for (int variable = 0; variable < basis.length; variable++) {
            if (violation(variable) != 0) {
                return false;
            }
        }
        return true;
    }

    boolean isOptimal() {
        boolean optimal = isFeasible();
        for (int variable = 0; optimal && variable < basis.length; variable++) {
            optimal = !improves(variable, reducedCosts());
        }
        return optimal;
    }

    /** Whether a variable is nonbasic, and can move against its reduced cost. */
    boolean improves(int variable, ScaledVector reduced) {
        int sign = reduced.scaled[variable].signum();
        return sign != 0
                && !isBasic(variable)
                && basis[variable] != (sign > 0 ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER)
                && !lp.lower(variable).equals(lp.upper(variable));
    }

    /**
     * The combination of the rows that expresses the violations of some basic variables. For the nonbasic variables it
     * holds the reduced costs of their sum. If none of those improves, it refutes the LP.
     */
    ScaledVector combineViolations(IntPredicate chosen) {
        Rational[] costs = new Rational[basis.length];
        Arrays.setAll(costs, variable -> Rational.of(chosen.test(variable) ? violation(variable) : 0));
        ScaledVector reduced = price(costs);
        Arrays.setAll(
                reduced.scaled,
                variable -> reduced.distance(variable, costs[variable]).negate());
        return reduced;
    }

    /** Fills in the basic variables, which are given as zeros. */
    private ScaledVector complete(Rational[] given) {
        Rational[] sides = new Rational[tightRows.size()];
        for (int place = 0; place < sides.length; place++) {
            int row = tightRows.get(place);
            sides[place] = given[lp.columnCount + row].subtract(activity(row, given));
        }
        ScaledVector solution = system.solve(sides);
        Rational[] scaled = new Rational[given.length];
        Arrays.setAll(scaled, variable -> given[variable].multiply(solution.scale));
        context.budget.spend(scaled.length, solution.scale.bitLength());
        for (int place = 0; place < sides.length; place++) {
            scaled[basicColumns.get(place)] = solution.scaled[place];
        }
        for (int row = 0; row < lp.rows.size(); row++) {
            if (isBasic(lp.columnCount + row)) {
                scaled[lp.columnCount + row] = activity(row, scaled);
            }
        }
        return new ScaledVector(scaled, solution.scale);
    }

    private Rational activity(int row, Rational[] point) {
        Rational activity = lp.rows.get(row).activity(point);
        context.budget.spend(lp.rows.get(row).size() + 1L, activity.bitLength());
        return activity;
    }

    /** The reduced costs {@code c - y (A, -I)}, for costs of which no nonbasic activity has one. */
    private ScaledVector price(Rational[] costs) {
        Rational[] duals = new Rational[lp.rows.size()];
        Arrays.setAll(duals, row -> costs[lp.columnCount + row].negate());
        Rational[] rest = lessRows(costs, Rational.ONE, duals, true);
        Rational[] sides = new Rational[basicColumns.size()];
        Arrays.setAll(sides, place -> rest[basicColumns.get(place)]);
        ScaledVector solution = system.solveTransposed(sides);
        Arrays.setAll(duals, row -> duals[row].multiply(solution.scale));
        for (int place = 0; place < sides.length; place++) {
            duals[tightRows.get(place)] = solution.scaled[place];
        }
        Rational[] scaled = lessRows(costs, solution.scale, duals, false);
        for (int place = 0; place < sides.length; place++) {
            scaled[lp.columnCount + tightRows.get(place)] = solution.scaled[place];
        }
        return new ScaledVector(scaled, solution.scale);
    }

    /** A multiple of the costs less multiples of the rows, for the basic or the nonbasic columns. The rest is zero. */
    private Rational[] lessRows(Rational[] costs, Rational factor, Rational[] multipliers, boolean basic) {
        RationalSum[] sums = new RationalSum[lp.columnCount];
        for (int column = 0; column < sums.length; column++) {
            if (isBasic(column) == basic) {
                sums[column] = new RationalSum();
                sums[column].add(costs[column], factor);
            }
        }
        for (int row = 0; row < multipliers.length; row++) {
            if (!multipliers[row].isZero()) {
                Line terms = lp.rows.get(row).terms;
                Rational negated = multipliers[row].negate();
                for (int entry = 0; entry < terms.size(); entry++) {
                    if (sums[terms.index(entry)] != null) {
                        sums[terms.index(entry)].add(terms.value(entry), negated);
                    }
                }
                context.budget.spend(terms.size(), negated.bitLength());
            }
        }
        Rational[] rest = ScaledVector.zeros(basis.length);
        for (int column = 0; column < sums.length; column++) {
            if (sums[column] != null) {
                rest[column] = sums[column].value();
                context.budget.spend(2, rest[column].bitLength());
            }
        }
        return rest;
    }

    private LinearSystem factorize() {
        basicColumns.clear();
        tightRows.clear();
        int[] places = new int[lp.columnCount];
        for (int column = 0; column < places.length; column++) {
            places[column] = isBasic(column) ? basicColumns.size() : -1;
            if (isBasic(column)) {
                basicColumns.add(column);
            }
        }
        List<Line> matrix = new ArrayList<>();
        for (int row = 0; row < lp.rows.size(); row++) {
            if (!isBasic(lp.columnCount + row)) {
                tightRows.add(row);
                matrix.add(lp.rows.get(row).terms.restricted(places));
                context.budget.spend(4L * lp.rows.get(row).size());
            }
        }
        return new LinearSystem(matrix.toArray(new Line[0]), basicColumns.size(), context.field, context.budget);
    }

    private void dropDependent(LinearSystem singular) {
        for (int place = 0; place < basicColumns.size(); place++) {
            if (!singular.hasPivotInColumn(place)) {
                basis[basicColumns.get(place)] = BasisStatus.AT_LOWER;
            }
        }
        for (int place = 0; place < tightRows.size(); place++) {
            if (!singular.hasPivotInRow(place)) {
                basis[lp.columnCount + tightRows.get(place)] = BasisStatus.BASIC;
            }
        }
    }

    private BasisStatus possibleStatus(int variable) {
        boolean hasLower = lp.lower(variable).isFinite();
        if (isBasic(variable)) {
            return BasisStatus.BASIC;
        } else if (lp.upper(variable).isFinite() && (basis[variable] == BasisStatus.AT_UPPER || !hasLower)) {
            return BasisStatus.AT_UPPER;
        }
        return hasLower ? BasisStatus.AT_LOWER : BasisStatus.FREE;
    }
}
