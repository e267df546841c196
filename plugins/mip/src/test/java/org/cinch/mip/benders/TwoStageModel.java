package org.cinch.mip.benders;

import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;

/**
 * A small random model of two stages, with every kind of bound and row. Most are built around a feasible point.
 *
 * @param model the model, with no master marked
 * @param firstStage the variables that all scenarios share
 */
record TwoStageModel(Model model, List<Variable> firstStage) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static TwoStageModel random(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Model model = new Model("seed" + seed);
        Map<Variable, Double> planted = new LinkedHashMap<>();
        double openShare = random.nextInt(3) * 0.25;
        List<Variable> first = new ArrayList<>();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            // An unbounded integer could keep even the solve of the whole model from ending.
            boolean integer = random.nextInt(4) > 0;
            first.add(variable(model, integer, integer ? 0 : openShare, planted, random));
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            model.add(row(terms(first, 0.6, random), planted, random));
        }
        for (int scenario = random.nextInt(5); scenario >= 0; scenario--) {
            List<Variable> own = new ArrayList<>();
            for (int count = 2 + random.nextInt(4); count > 0; count--) {
                own.add(variable(model, false, openShare, planted, random));
            }
            for (int count = 2 + random.nextInt(5); count > 0; count--) {
                LinearExpression second = random.nextInt(3) == 0
                        ? term(random.nextBoolean() ? 1 : -2, own.get(random.nextInt(own.size())))
                        : terms(own, 0.7, random);
                model.add(row(second.plus(terms(first, 0.5, random)), planted, random));
            }
        }
        double scale = new double[] {1, 1, 0.37, 1e-3, 1e5}[random.nextInt(5)];
        LinearExpression objective =
                terms(model.variables(), 0.85, random).plus(3).times(scale);
        model.optimize(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, objective);
        return new TwoStageModel(model, first);
    }

    private static Variable variable(
            Model model, boolean integer, double openShare, Map<Variable, Double> planted, Random random) {
        double value = random.nextInt(-2, 4);
        double lower = random.nextDouble() < openShare ? -INFINITY : value - random.nextInt(4);
        double upper = random.nextDouble() < openShare ? INFINITY : value + random.nextInt(5);
        Variable variable = integer ? model.integer(lower, upper) : model.continuous(lower, upper);
        planted.put(variable, value);
        return variable;
    }

    private static LinearExpression terms(List<Variable> variables, double density, Random random) {
        return LinearExpression.sum(
                variables, variable -> term(random.nextDouble() < density ? random.nextInt(-7, 8) : 0, variable));
    }

    private static LinearConstraint row(LinearExpression terms, Map<Variable, Double> planted, Random random) {
        double value = terms.value(planted::get) + (random.nextInt(25) == 0 ? random.nextDouble(-20, 20) : 0);
        return switch (random.nextInt(8)) {
            case 0 -> terms.equalTo(value);
            case 1 -> terms.between(value - random.nextDouble(5), value + random.nextDouble(5));
            case 2, 3, 4 -> terms.atMost(value + random.nextDouble(6));
            default -> terms.atLeast(value - random.nextDouble(6));
        };
    }
}
