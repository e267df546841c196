package org.cinch.mip.oracle;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Solves a bounded {@link DecimalMip} with no code of the solver's: depth-first search over a dense dual simplex
 * method, with 120 digits, of which the first 60 after the point count.
 */
public final class PreciseSolver {
    private static final MathContext DIGITS = new MathContext(120);
    private static final BigDecimal NOTHING = new BigDecimal("1e-60");

    /** Stands in for a missing bound. */
    private static final BigDecimal FAR = new BigDecimal("1e20");

    private final DecimalMip mip;
    private final int size;
    private List<BigDecimal> best;

    private PreciseSolver(DecimalMip mip) {
        this.mip = mip;
        size = mip.columns.size();
    }

    public static Optional<List<BigDecimal>> optimum(DecimalMip mip) {
        PreciseSolver solver = new PreciseSolver(mip);
        solver.search(solver.firstTableau());
        return Optional.ofNullable(solver.best);
    }

    /**
     * Each line is an affine function of the nonbasic slacks, with its constant last: first the columns, then the
     * objective, and then the slacks, which must not be negative.
     */
    private List<BigDecimal[]> firstTableau() {
        List<BigDecimal[]> tableau = new ArrayList<>();
        BigDecimal[] objective = zeros();
        for (int index = 0; index < size; index++) {
            DecimalMip.Column column = mip.columns.get(index);
            boolean rises = column.cost().signum() >= 0;
            BigDecimal[] line = zeros();
            line[index] = rises ? ONE : ONE.negate();
            line[size] = rises ? lower(column) : upper(column);
            tableau.add(line);
            objective = plus(objective, column.cost(), line);
        }
        tableau.add(objective);
        for (int index = 0; index < size; index++) {
            tableau.add(slack(tableau, Map.of(index, ONE), 1, lower(mip.columns.get(index))));
            tableau.add(slack(tableau, Map.of(index, ONE), -1, upper(mip.columns.get(index))));
        }
        for (DecimalMip.Line line : mip.lines) {
            if (line.lower() != null) {
                tableau.add(slack(tableau, line.terms(), 1, line.lower()));
            }
            if (line.upper() != null) {
                tableau.add(slack(tableau, line.terms(), -1, line.upper()));
            }
        }
        return tableau;
    }

    private void search(List<BigDecimal[]> tableau) {
        if (!solve(tableau)) {
            return;
        }
        List<BigDecimal> point =
                tableau.subList(0, size).stream().map(line -> line[size]).toList();
        for (int column = 0; column < size; column++) {
            BigDecimal nearest = point.get(column).setScale(0, RoundingMode.HALF_UP);
            int sign = signum(nearest.subtract(point.get(column)));
            if (mip.columns.get(column).integer() && sign != 0) {
                branch(tableau, column, sign, nearest);
                branch(tableau, column, -sign, nearest.subtract(BigDecimal.valueOf(sign)));
                return;
            }
        }
        best = point;
    }

    private void branch(List<BigDecimal[]> tableau, int column, int sign, BigDecimal bound) {
        List<BigDecimal[]> child = new ArrayList<>(tableau);
        child.add(slack(tableau, Map.of(column, ONE), sign, bound));
        search(child);
    }

    /** Returns whether there is an optimum that is better than the best point. */
    private boolean solve(List<BigDecimal[]> tableau) {
        while (best == null || signum(mip.objective(best).subtract(tableau.get(size)[size])) > 0) {
            Optional<BigDecimal[]> violated = tableau.stream()
                    .skip(size + 1L)
                    .filter(line -> signum(line[size]) < 0)
                    .findFirst();
            if (violated.isEmpty()) {
                return true;
            }
            int entering = ratioTest(tableau, violated.get());
            if (entering < 0) {
                return false;
            }
            pivot(tableau, violated.get(), entering);
        }
        return false;
    }

    /** Ties are broken lexicographically by the slacks, which rules out cycling. */
    private int ratioTest(List<BigDecimal[]> tableau, BigDecimal[] violated) {
        int entering = -1;
        for (int candidate = 0; candidate < size; candidate++) {
            if (signum(violated[candidate]) > 0) {
                int order = entering < 0 ? -1 : 0;
                for (int line = size; line < tableau.size() && order == 0; line++) {
                    BigDecimal[] rates = tableau.get(line);
                    order = signum(rates[candidate]
                            .divide(violated[candidate], DIGITS)
                            .subtract(rates[entering].divide(violated[entering], DIGITS)));
                }
                entering = order < 0 ? candidate : entering;
            }
        }
        return entering;
    }

    private void pivot(List<BigDecimal[]> tableau, BigDecimal[] violated, int entering) {
        BigDecimal[] step = violated.clone();
        step[entering] = step[entering].subtract(ONE);
        tableau.replaceAll(line -> line[entering].signum() == 0
                ? line
                : plus(line, line[entering].divide(violated[entering], DIGITS).negate(), step));
    }

    /** The sign times the amount by which some terms exceed a limit. */
    private BigDecimal[] slack(List<BigDecimal[]> tableau, Map<Integer, BigDecimal> terms, int sign, BigDecimal limit) {
        BigDecimal[] slack = zeros();
        slack[size] = limit.multiply(BigDecimal.valueOf(-sign));
        for (Map.Entry<Integer, BigDecimal> term : terms.entrySet()) {
            slack = plus(slack, term.getValue().multiply(BigDecimal.valueOf(sign)), tableau.get(term.getKey()));
        }
        return slack;
    }

    private BigDecimal[] plus(BigDecimal[] line, BigDecimal factor, BigDecimal[] added) {
        BigDecimal[] sum = line.clone();
        for (int index = 0; index <= size; index++) {
            if (added[index].signum() != 0) {
                sum[index] = line[index].add(factor.multiply(added[index]), DIGITS);
            }
        }
        return sum;
    }

    private BigDecimal[] zeros() {
        BigDecimal[] line = new BigDecimal[size + 1];
        Arrays.fill(line, ZERO);
        return line;
    }

    private static BigDecimal lower(DecimalMip.Column column) {
        return column.lower() == null ? FAR.negate() : column.lower();
    }

    private static BigDecimal upper(DecimalMip.Column column) {
        return column.upper() == null ? FAR : column.upper();
    }

    private static int signum(BigDecimal value) {
        return value.abs().compareTo(NOTHING) <= 0 ? 0 : value.signum();
    }
}
