package org.cinch.barrier.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.barrier.convex.ConvexProblem;
import org.cinch.barrier.convex.Convexity;
import org.cinch.barrier.convex.DiagonalPart;
import org.cinch.barrier.convex.Elimination;
import org.cinch.barrier.convex.Quadratic;
import org.cinch.barrier.square.Square;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.search.Messages;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Restates convex functions as linear ones plus a column for each of their squares.
 *
 * <p>A function is expanded around a centre {@code m}, as {@code f(m) + g'(x - m)} plus squares that vanish there. With
 * the relaxation's optimum as the centre, the first LP already has the relaxation's value, and the squares stay as
 * small as the gap. The diagonal that can be had for switched and integer columns gives squares of single columns, and
 * the elimination of the rest gives squares of sums, for each of which there is a column and an equation.
 */
final class Disaggregation {
    /** The shares of a diagonal entry that may be lost. A row has to be met to an absolute tolerance. */
    private static final double LOST_IN_OBJECTIVE = 1e-9;

    private static final double LOST_IN_ROW = 1e-14;

    /** A row's diagonal is extracted only so far, since what is left of it must stay. */
    private static final double LEFT_IN_ROW = 1e-3;

    /** A centre may add this much to the magnitude of a function's constant. */
    private static final double HARMLESS_CONSTANT = 1e4;

    /** A column of a sum, and how to compute it. */
    private record Sum(int column, Row terms, double constant) {}

    /** A square, with the columns of its bound and its base. */
    private record Bounded(Square square, int bound, int base) {}

    /**
     * How the squares of one function are measured. An LP is accurate only if its values are not far from one.
     *
     * @param unit what a bound of one adds to the function
     * @param tolerance what the feasibility tolerance is multiplied by for a square's share of the function
     * @param typical the bound at which the first tangents touch
     */
    private record Scale(double unit, double tolerance, double typical) {}

    private final ConvexProblem convex;
    private final Problem problem;
    private final Reformulator.Context context;
    private final Switches switches;
    private final Problem.Builder builder;
    private final List<Sum> sums = new ArrayList<>();
    private final List<Bounded> squares = new ArrayList<>();

    /** Constraints speak of variables, so each column of a square gets one here. */
    private final Model auxiliary = new Model("squares");

    private final IntArrayList auxiliaryColumns = new IntArrayList();
    private final IntObjectHashMap<Variable> variables = new IntObjectHashMap<>();
    private int columnCount;

    Disaggregation(ConvexProblem convex, Reformulator.Context context) {
        this.convex = convex;
        this.context = context;
        problem = convex.problem();
        switches = new Switches(convex);
        builder = problem.toBuilder();
        columnCount = problem.columnCount();
    }

    /** The new problem, given the optimum of the relaxation if that is known. */
    Reformulation.Extended around(double @Nullable [] optimum) {
        addObjective(optimum);
        double[] centre = new double[problem.columnCount()];
        for (Quadratic row : convex.rows()) {
            addRow(row, optimum, centre);
        }
        List<Constraint> constraints = new ArrayList<>(convex.others());
        squares.forEach(bounded -> constraints.add(bounded.square));
        builder.setConstraints(constraints).addVariables(auxiliary, auxiliaryColumns::get);
        context.messages()
                .send(
                        Messages.Level.INFO,
                        () -> "convex, with " + squares.size() + " squares, of which "
                                + squares.stream()
                                        .filter(bounded -> bounded.square.toggle() != null)
                                        .count()
                                + " have a switch");
        return new Reformulation.Extended(builder.build(), this::extend, convex::complete);
    }

    private double[] extend(double[] point) {
        double[] values = Arrays.copyOf(point, columnCount);
        for (Sum sum : sums) {
            values[sum.column] = sum.terms.activity(values) + sum.constant;
        }
        for (Bounded bounded : squares) {
            values[bounded.bound] = bounded.square.at(values[bounded.base]);
        }
        return values;
    }

    /** The squares' tolerances add up to what the kernel counts as no improvement. */
    private void addObjective(double @Nullable [] optimum) {
        Quadratic objective = convex.objective();
        double[] diagonal = diagonal(objective, optimum, LOST_IN_OBJECTIVE / 10);
        List<Elimination.Term> terms =
                Elimination.squares(objective.hessian(), diagonal, LOST_IN_OBJECTIVE, context.effort());
        double[] centre = optimum != null ? optimum : new double[problem.columnCount()];
        if (optimum == null) {
            findCentre(objective, LOST_IN_OBJECTIVE, centre);
        }
        double magnitude = Math.max(Math.abs(objective.value(centre)), 1e-3 * typicalTerm(objective));
        int count = Math.max(1, count(diagonal) + terms.size());
        Scale scale = new Scale(0.1 * magnitude / count, (0.1 * Math.min(magnitude, 1) + 1e-4 * magnitude) / count, 0);
        IntDoubleHashMap costs = new IntDoubleHashMap();
        builder.setOffset(expand(objective, centre, diagonal, terms, scale, costs));
        for (int column = 0; column < columnCount; column++) {
            builder.setCost(column, costs.get(column));
        }
    }

    /** The row and its squares each get a quarter of the tolerance, or less if its numbers are small. */
    private void addRow(Quadratic row, double @Nullable [] optimum, double[] centre) {
        double[] diagonal = diagonal(row, optimum, LEFT_IN_ROW);
        List<Elimination.Term> terms = Elimination.squares(row.hessian(), diagonal, LOST_IN_ROW, context.effort());
        findCentre(row, LOST_IN_ROW, centre);
        double magnitude = Math.max(Math.abs(row.value(centre)), row.largestCoefficient());
        double share = Math.scalb(0.25, magnitude == 0 ? 0 : Math.min(0, Math.getExponent(magnitude)));
        IntDoubleHashMap coefficients = new IntDoubleHashMap();
        int count = Math.max(1, count(diagonal) + terms.size());
        // What the squares may add up to is known unless the row has a column that is only linear.
        double room = Math.abs(row.value(centre));
        boolean isKnown = row.gradient(centre).size() == row.columns().length;
        double expected = isKnown ? room : Math.max(room, Math.abs(row.constant()));
        Scale scale = new Scale(Math.max(expected, share) / count, share / count, expected > share ? 1 : 0);
        double constant = expand(row, centre, diagonal, terms, scale, coefficients);
        coefficients.updateValues((column, coefficient) -> coefficient / share);
        double side = LOST_IN_ROW * Math.abs(constant) - constant;
        builder.addRow(Quadratic.row(Double.NEGATIVE_INFINITY, coefficients, side / share));
        for (int column : row.columns()) {
            centre[column] = 0;
        }
    }

    /** Adds the squares of a function. Fills in its coefficients, also for their bounds, and returns its constant. */
    private double expand(
            Quadratic function,
            double[] centre,
            double[] diagonal,
            List<Elimination.Term> terms,
            Scale scale,
            IntDoubleHashMap coefficients) {
        coefficients.putAll(function.gradient(centre));
        CompensatedSum constant = new CompensatedSum();
        constant.add(function.value(centre));
        coefficients.forEachKeyValue((column, slope) -> constant.addProduct(-slope, centre[column]));
        for (int index = 0; index < diagonal.length; index++) {
            int column = function.columns()[index];
            double weight = diagonal[index] / 2;
            Switches.Switch toggle = switches.of(column);
            if (weight > 0 && (toggle != null || switches.isBinary(column))) {
                // These are squares about zero, and that of a binary is the binary itself.
                coefficients.addToValue(column, weight * ((switches.isBinary(column) ? 1 : 0) - 2 * centre[column]));
                constant.addProduct(weight * centre[column], centre[column]);
            }
            if (weight > 0 && !switches.isBinary(column)) {
                coefficients.put(addSquare(weight / scale.unit, column, centre[column], toggle, scale), scale.unit);
            }
        }
        for (Elimination.Term term : terms) {
            int first = function.columns()[term.indices()[0]];
            int bound = term.indices().length == 1
                    ? addSquare(term.weight() / scale.unit, first, centre[first], null, scale)
                    : addSquare(
                            1, addSum(function, term, Math.sqrt(term.weight() / scale.unit), centre), 0, null, scale);
            coefficients.put(bound, scale.unit);
        }
        return constant.value();
    }

    private int addSum(Quadratic function, Elimination.Term term, double scale, double[] centre) {
        IntDoubleHashMap coefficients = new IntDoubleHashMap();
        for (int position = 0; position < term.indices().length; position++) {
            if (Math.abs(term.multipliers()[position]) > LOST_IN_ROW) {
                coefficients.put(function.columns()[term.indices()[position]], scale * term.multipliers()[position]);
            }
        }
        Row terms = Quadratic.row(0, coefficients, 0);
        double atCentre = terms.activity(centre);
        int column = addColumn(Double.NEGATIVE_INFINITY);
        sums.add(new Sum(column, terms, -atCentre));
        coefficients.put(column, -1);
        builder.addRow(Quadratic.row(atCentre, coefficients, atCentre));
        return column;
    }

    /** Returns the column of the square's bound. With a switch, the centre serves only for the first tangent. */
    private int addSquare(double weight, int base, double centre, Switches.@Nullable Switch toggle, Scale scale) {
        int bound = addColumn(0);
        double precision = Math.min(1, scale.tolerance / scale.unit);
        double offset = Math.sqrt(scale.typical / weight);
        Square square = toggle == null
                ? new Square(variable(bound), weight, variable(base), centre, null, 1, centre + offset, precision)
                : new Square(
                        variable(bound),
                        weight,
                        variable(base),
                        0,
                        variable(toggle.column()),
                        toggle.onValue(),
                        centre,
                        precision);
        squares.add(new Bounded(square, bound, base));
        return bound;
    }

    private int addColumn(double lower) {
        columnCount++;
        return builder.addColumn(lower, Double.POSITIVE_INFINITY, 0, false);
    }

    private Variable variable(int column) {
        return variables.getIfAbsentPut(column, () -> {
            auxiliaryColumns.add(column);
            return auxiliary.continuous("column" + column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        });
    }

    /** A square of its own gains about a quarter of its weight for an integer, and all of itself behind a switch. */
    private double[] diagonal(Quadratic function, double @Nullable [] optimum, double precision) {
        int[] columns = function.columns();
        double[] gains = new double[columns.length];
        if (!context.settings().get(QuadraticPlugins.DIAGONAL)) {
            return gains;
        }
        double mean = optimum == null
                ? 0
                : Arrays.stream(columns)
                        .mapToDouble(column -> Math.abs(optimum[column]))
                        .average()
                        .orElse(0);
        for (int index = 0; index < columns.length; index++) {
            int column = columns[index];
            if (switches.of(column) != null) {
                gains[index] = mean == 0 ? 1 : mean * mean;
            } else if (problem.isInteger(column)) {
                gains[index] = 0.25;
            }
        }
        return DiagonalPart.of(function.hessian(), gains, precision, context.effort());
    }

    /**
     * Moves a point from zero to the function's minimum within the bounds, roughly, by completing its squares. It stays
     * near zero if that is so far off that the constant would swamp the other numbers.
     */
    private void findCentre(Quadratic function, double negligible, double[] centre) {
        int[] columns = function.columns();
        IntDoubleHashMap gradient = function.gradient(centre);
        double[] slopes = Arrays.stream(columns).mapToDouble(gradient::get).toArray();
        if (Arrays.stream(slopes).anyMatch(slope -> slope != 0)) {
            double[] least = Elimination.minimum(function.hessian(), slopes, negligible, context.effort());
            for (int index = 0; index < columns.length; index++) {
                centre[columns[index]] = withinBounds(columns[index], least[index]);
            }
        }
        if (Math.abs(function.value(centre)) > Math.abs(function.constant()) + HARMLESS_CONSTANT) {
            Arrays.stream(columns).forEach(column -> centre[column] = 0);
        }
    }

    private double withinBounds(int column, double value) {
        return Math.min(Math.max(value, problem.lower(column)), problem.upper(column));
    }

    /** The most that one column's square comes to over a unit, or over its range if that is less; or a cost. */
    private double typicalTerm(Quadratic function) {
        double[] diagonal = Convexity.diagonal(function.hessian());
        double largest = 0;
        for (int position = 0; position < function.linear().size(); position++) {
            largest = Math.max(largest, Math.min(1, Math.abs(function.linear().coefficient(position))));
        }
        for (int index = 0; index < diagonal.length; index++) {
            int column = function.columns()[index];
            double range = Math.min(1, problem.upper(column) - problem.lower(column));
            largest = Math.max(largest, diagonal[index] * range * range);
        }
        return largest;
    }

    private static int count(double[] diagonal) {
        return (int) Arrays.stream(diagonal).filter(entry -> entry > 0).count();
    }
}
