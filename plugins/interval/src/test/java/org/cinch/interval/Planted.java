package org.cinch.interval;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.contractor.Hc4;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.search.Search;

/** Random conditions that a known point meets exactly, in a box around it. */
record Planted(Model model, Search search, ConstraintNetwork network, double[] point, BigDecimal[] values) {
    private static final Solver SOLVER = Solver.standard();

    /** A square system has as many equations as variables. */
    static Planted draw(Random random, boolean square) {
        Model model = new Model("planted");
        double[] point = new double[2 + random.nextInt(3)];
        LinearExpression.Builder objective = LinearExpression.builder();
        for (int index = 0; index < point.length; index++) {
            boolean whole = random.nextInt(5) == 0;
            point[index] = whole || random.nextInt(8) == 0 ? random.nextInt(5) - 1 : 1 + 1.5 * random.nextGaussian();
            Interval range = Drawn.around(random, point[index]);
            Variable variable = whole
                    ? model.integer("x" + index, Math.floor(range.lower()), Math.ceil(range.upper()))
                    : model.continuous("x" + index, range.lower(), range.upper());
            objective.add(random.nextGaussian(), variable);
        }
        model.minimize(objective.build());
        int count = square ? point.length : 1 + random.nextInt(3);
        while (model.constraints().size() < count) {
            Drawn drawn = random.nextInt(5) == 0
                    ? Drawn.quadratic(random, model.variables())
                    : Drawn.sum(random, model.variables(), random.nextInt(3), false);
            double value = drawn.at(point);
            if (Math.abs(value) < 1e4) {
                int kind = square ? 0 : random.nextInt(3);
                model.add(drawn.expression()
                        .between(
                                kind == 1 ? Double.NEGATIVE_INFINITY : value,
                                kind == 2 ? Double.POSITIVE_INFINITY : value));
            }
        }
        Search search = SOLVER.open(model).search();
        ConstraintNetwork network = ConstraintNetwork.of(search);
        BigDecimal[] values = Exact.values(
                IntStream.range(0, network.nodeCount()).mapToObj(network::node).toList(), point);
        boolean meets = values != null
                && network.conditions().stream()
                        .allMatch(each -> Exact.holdsExactly(each.allowed(), values[each.node()]));
        return meets ? new Planted(model, search, network, point, values) : draw(random, square);
    }

    Interval[] box() {
        return network.box(search);
    }

    Hc4 hc4() {
        return new Hc4(network, search.effort());
    }

    boolean isIn(Interval[] box) {
        return IntStream.range(0, box.length).allMatch(node -> Exact.holds(box[node], values[node]));
    }
}
