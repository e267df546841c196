package org.cinch.mip.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.mip.oracle.DecimalMip;
import org.cinch.mip.oracle.PreciseSolver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;

/** A small random model that is edited in every way. Its rows are mostly drawn around one point, to stay feasible. */
final class EditedModel {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    final Model model = new Model("edited");

    private final Random random;
    private final boolean mixed;
    private final int size;
    private final Map<Variable, Double> point = new HashMap<>();

    /** The numbers are multiples of this, which doubles hold exactly. */
    private final double unit;

    EditedModel(Random random, boolean mixed, int size) {
        this.random = random;
        this.mixed = mixed;
        this.size = size;
        unit = random.nextBoolean() ? 1 : 1.0 / 64;
        IntStream.range(0, size).forEach(column -> addColumn());
        IntStream.range(0, size / 2 + 1).forEach(row -> addRow());
    }

    List<LinearConstraint> rows() {
        return model.constraints().stream().map(LinearConstraint.class::cast).toList();
    }

    void edit() {
        Variable variable =
                model.variables().get(random.nextInt(model.variables().size()));
        LinearConstraint row = rows().get(random.nextInt(rows().size()));
        switch (random.nextInt(14)) {
            case 0, 1 -> variable.setCost(number());
            case 2, 3 -> drawSides(row);
            case 4 -> drawBounds(variable);
            case 5 -> row.setCoefficient(variable, number());
            case 6, 7 -> {
                if (model.variables().size() > random.nextInt(size / 2, 3 * size / 2) + 1) {
                    model.removeVariables(List.of(variable));
                } else {
                    addColumn();
                }
            }
            case 8, 9 -> {
                if (rows().size() > random.nextInt(size) + 1) {
                    model.remove(row);
                } else {
                    addRow();
                }
            }
            case 10 -> {
                model.remove(row);
                model.add(row);
            }
            case 11 ->
                model.optimize(
                        random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
                        expression()
                                .times(random.nextInt(4) == 0 ? 1.0 / 1024 : 1)
                                .plus(number()));
            case 12 -> {
                variable.setInteger(mixed && !variable.isInteger());
                drawBounds(variable);
            }
            default -> rows().forEach(this::drawSides);
        }
    }

    LinearExpression expression() {
        return sum(model.variables(), variable -> term(random.nextInt(3) == 0 ? 0 : number(), variable));
    }

    /** The optimum in exact arithmetic; the worst infinity if there is no solution, and the best if it is unbounded. */
    static double exactOptimum(Model model) {
        DecimalMip mip = DecimalMip.of(model);
        double least = PreciseSolver.optimum(mip)
                .map(best -> mip.objective(best).doubleValue())
                .orElse(INFINITY);
        return model.sense().sign() * (least < -1e13 ? -INFINITY : least)
                + model.objective().constant();
    }

    static void assertClose(double actual, double expected) {
        if (actual != expected) {
            assertThat(expected).as("instead of %s", actual).isFinite();
            assertThat(actual).isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
        }
    }

    private void addColumn() {
        Variable variable = mixed && random.nextInt(4) > 0 ? model.integer(0, 0) : model.continuous(0, 0);
        point.put(variable, rows().isEmpty() ? random.nextInt(-1, 3) : 0.0);
        drawBounds(variable);
        variable.setCost(number());
        rows().forEach(row -> row.setCoefficient(variable, random.nextBoolean() ? 0 : number()));
    }

    private void addRow() {
        drawSides(model.add(expression().atMost(0)));
    }

    private void drawBounds(Variable variable) {
        double open = variable.isInteger() ? 0 : 0.25;
        variable.setBounds(point.get(variable) - gap(open, 3), point.get(variable) + gap(open, 3));
    }

    private void drawSides(LinearConstraint row) {
        double centre = row.terms().value(point::get) + (random.nextInt(6) == 0 ? 4 * number() : 0);
        double lower = centre - gap(0.4, 9);
        row.setSides(lower, random.nextInt(100) == 0 ? centre - 9 : centre + gap(0.4, 9));
    }

    private double gap(double infiniteShare, int limit) {
        return random.nextDouble() < infiniteShare ? INFINITY : random.nextInt(3) == 0 ? 0 : random.nextInt(1, limit);
    }

    private double number() {
        return Math.rint(random.nextDouble(-7, 7) / unit) * unit;
    }
}
