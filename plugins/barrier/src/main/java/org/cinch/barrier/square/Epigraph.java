package org.cinch.barrier.square;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** A {@link Square} in the columns of one search, with the linear inequalities that it implies. */
final class Epigraph {
    /** A cut is scaled for the square's precision, but only until its terms have this size, as LPs keep 10 digits. */
    private static final double LARGEST_TERM = 1e4;

    /** A switch below this is taken for off, as the ratio of the base to it would be mostly noise. */
    private static final double LEAST_SWITCH = 1e-7;

    final Square square;
    final int bound;
    final int base;

    /** The column of the switch, or -1. */
    final int toggle;

    private final Domain domain;

    Epigraph(Square square, Search search) {
        this.square = square;
        int[] columns = search.problem().columns(square);
        bound = columns[0];
        base = columns[1];
        toggle = columns.length > 2 ? columns[2] : -1;
        domain = search.domain();
    }

    /** The squares of a search's problem. */
    static List<Epigraph> allOf(Search search) {
        List<Epigraph> all = new ArrayList<>();
        for (Constraint constraint : search.problem().constraints()) {
            if (constraint instanceof Square square) {
                all.add(new Epigraph(square, search));
            }
        }
        return all;
    }

    /** How far the switch is on; 1 if there is none. */
    double on(double[] values) {
        return toggle < 0 ? 1 : square.onValue() == 1 ? values[toggle] : 1 - values[toggle];
    }

    boolean holds(double[] values, Tolerances tolerances) {
        return square.holds(values[bound], values[base], on(values) < 0.5, tolerances);
    }

    /** The bound of the switch that turns it off. */
    Side offSide() {
        return square.onValue() == 1 ? Side.UPPER : Side.LOWER;
    }

    boolean isOff() {
        return toggle >= 0 && domain.isFixed(toggle) && domain.lower(toggle) != square.onValue();
    }

    /** What a unit more of the bound costs in the node's LP, directly and through the duals of its rows. */
    double price(Search search) {
        SparseMatrix matrix = search.problem().matrixByColumn();
        double price = search.problem().cost(bound);
        for (int entry = matrix.start(bound); entry < matrix.end(bound); entry++) {
            price -= matrix.value(entry) * search.relaxation().solution().dual(matrix.index(entry));
        }
        return Math.max(0, price);
    }

    /** The bound's distance below a cut. */
    static double shortfall(Row cut, double[] values) {
        return cut.violation(values) / cut.coefficient(0);
    }

    /** The value of the base at which the deepest cut against a point touches. */
    double touchingPoint(double[] values) {
        double on = on(values);
        double point = on < LEAST_SWITCH ? values[base] : values[base] / on;
        return Math.min(Math.max(point, domain.globalLower(base)), domain.globalUpper(base));
    }

    /**
     * The tangent at a value of the base; for an integer, the secant through the whole values beside it. With a switch
     * {@code z}, its constant is multiplied by {@code z}, which makes it Frangioni and Gentile's perspective cut.
     */
    Row cut(double point) {
        double left = (domain.isInteger(base) ? Math.floor(point) : point) - square.centre();
        double right = domain.isInteger(base) ? left + 1 : left;
        double slope = square.weight() * (left + right);
        double intercept = -square.weight() * left * right - slope * square.centre();
        double magnitude = Math.max(square.at(point), Math.abs(intercept) / LARGEST_TERM);
        double scale = Math.scalb(1.0, Math.getExponent(Math.min(2 / square.precision(), LARGEST_TERM / magnitude)));
        if (toggle < 0) {
            double[] coefficients = {scale, -scale * slope};
            return Row.of(scale * intercept, new int[] {bound, base}, coefficients, Double.POSITIVE_INFINITY);
        }
        boolean onAtOne = square.onValue() == 1;
        return Row.of(
                onAtOne ? 0 : scale * intercept,
                new int[] {bound, base, toggle},
                new double[] {scale, -scale * slope, scale * (onAtOne ? -intercept : intercept)},
                Double.POSITIVE_INFINITY);
    }
}
