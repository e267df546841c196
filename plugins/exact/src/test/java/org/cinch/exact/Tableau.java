package org.cinch.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Status;

/**
 * The oracle: the textbook's two-phase simplex method with Bland's rule, on a dense dictionary of whole numbers with
 * one common divisor. It shares no arithmetic with the solver.
 */
final class Tableau {
    private static final int SIDE = 0;
    private static final int HELPER = 1;

    /** Each says {@code divisor * basic = row[0] + sum(row[k] * nonbasic k)}. The last two are the two objectives. */
    private final List<BigInteger[]> rows = new ArrayList<>();

    private final int[] basic;
    private final int[] nonbasic;
    private final BigDecimal costScale;
    private BigInteger divisor = BigInteger.ONE;
    final Status status;

    /** A free variable is the difference of two, and each bound and side is a row that the helper can relax. */
    Tableau(Model model) {
        int[] places = new int[model.variables().size() + 1];
        places[0] = HELPER + 1;
        for (Variable variable : model.variables()) {
            places[variable.index() + 1] = places[variable.index()] + (variable.lower() == 0 ? 1 : 2);
        }
        for (Variable variable : model.variables()) {
            double lower = variable.lower() == 0 ? Double.NEGATIVE_INFINITY : variable.lower();
            addSides(lower, LinearExpression.term(1, variable), variable.upper(), places);
        }
        for (Constraint constraint : model.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            addSides(row.lower(), row.terms(), row.upper(), places);
        }
        int count = rows.size();
        rows.forEach(row -> row[HELPER] = BigInteger.ONE);
        costScale = addRow((int) model.sense().sign(), model.objective(), 0, places);
        addRow(1, LinearExpression.sum(), 0, places);
        rows.get(count + 1)[HELPER] = BigInteger.ONE;
        nonbasic = IntStream.range(0, rows.get(0).length).toArray();
        basic = IntStream.range(nonbasic.length, nonbasic.length + count).toArray();
        status = !findFeasible() ? Status.INFEASIBLE : minimize(count) ? Status.OPTIMAL : Status.UNBOUNDED;
    }

    /** Whether a fraction is the least value of the objective times its sense. */
    boolean hasOptimum(BigInteger numerator, BigInteger denominator) {
        BigDecimal mine = new BigDecimal(rows.get(basic.length)[SIDE].multiply(denominator));
        return mine.compareTo(costScale.multiply(new BigDecimal(numerator.multiply(divisor)))) == 0;
    }

    private void addSides(double lower, LinearExpression terms, double upper, int[] places) {
        if (Double.isFinite(lower)) {
            addRow(1, terms, lower, places);
        }
        if (Double.isFinite(upper)) {
            addRow(-1, terms, upper, places);
        }
    }

    /** Adds {@code sign * (terms - side)} times a power of ten, and returns that. */
    private BigDecimal addRow(int sign, LinearExpression terms, double side, int[] places) {
        BigDecimal[] row = new BigDecimal[places[places.length - 1]];
        Arrays.fill(row, BigDecimal.ZERO);
        row[SIDE] = decimal(-sign * side);
        for (int position = 0; position < terms.size(); position++) {
            int column = terms.variable(position).index();
            row[places[column + 1] - 1] = decimal(-sign * terms.coefficient(position));
            row[places[column]] = decimal(sign * terms.coefficient(position));
        }
        int scale = Stream.of(row).mapToInt(BigDecimal::scale).max().orElseThrow();
        rows.add(Stream.of(row)
                .map(number -> number.setScale(scale).unscaledValue())
                .toArray(BigInteger[]::new));
        return BigDecimal.ONE.scaleByPowerOfTen(scale);
    }

    private static BigDecimal decimal(double number) {
        return new BigDecimal(number, new MathContext(15)).stripTrailingZeros();
    }

    private boolean findFeasible() {
        int worst = IntStream.range(0, basic.length)
                .boxed()
                .min(Comparator.comparing(row -> rows.get(row)[SIDE]))
                .orElse(-1);
        if (worst >= 0 && rows.get(worst)[SIDE].signum() < 0) {
            pivot(worst, HELPER);
            minimize(basic.length + 1);
        }
        // Bland's rule has the helper leave as soon as it is zero, since it has the least number.
        return IntStream.of(basic).noneMatch(variable -> variable == HELPER);
    }

    /** Returns false if the objective is unbounded. The helper never enters. */
    private boolean minimize(int objective) {
        while (true) {
            int entering = IntStream.range(1, nonbasic.length)
                    .filter(column -> nonbasic[column] != HELPER && rows.get(objective)[column].signum() < 0)
                    .reduce((first, second) -> nonbasic[first] < nonbasic[second] ? first : second)
                    .orElse(-1);
            if (entering < 0) {
                return true;
            }
            OptionalInt leaving = IntStream.range(0, basic.length)
                    .filter(row -> rows.get(row)[entering].signum() < 0)
                    .reduce((first, second) -> leavesBefore(first, second, entering) ? first : second);
            if (leaving.isEmpty()) {
                return false;
            }
            pivot(leaving.getAsInt(), entering);
        }
    }

    private boolean leavesBefore(int first, int second, int column) {
        BigInteger[] one = rows.get(first);
        BigInteger[] other = rows.get(second);
        int order = other[SIDE].multiply(one[column]).compareTo(one[SIDE].multiply(other[column]));
        return order < 0 || (order == 0 && basic[first] < basic[second]);
    }

    /** Edmonds's pivot, whose divisions leave no remainder. */
    private void pivot(int leaving, int entering) {
        BigInteger[] pivotRow = rows.get(leaving);
        BigInteger size = pivotRow[entering].abs();
        BigInteger sign = BigInteger.valueOf(pivotRow[entering].signum());
        Arrays.setAll(pivotRow, column -> (column == entering ? divisor : pivotRow[column].negate()).multiply(sign));
        for (int index = 0; index < rows.size(); index++) {
            BigInteger[] row = rows.get(index);
            BigInteger multiple = row[entering];
            if (index != leaving) {
                row[entering] = BigInteger.ZERO;
                Arrays.setAll(
                        row,
                        column -> row[column]
                                .multiply(size)
                                .add(multiple.multiply(pivotRow[column]))
                                .divide(divisor));
            }
        }
        divisor = size;
        int left = basic[leaving];
        basic[leaving] = nonbasic[entering];
        nonbasic[entering] = left;
    }
}
