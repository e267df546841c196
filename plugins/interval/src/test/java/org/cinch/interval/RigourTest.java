package org.cinch.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.contractor.Enclosures;
import org.cinch.interval.contractor.Newton;
import org.cinch.interval.contractor.Shaving;
import org.cinch.interval.enclosure.Monotonicity;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.expression.Expression;
import org.cinch.interval.graph.Nonlinear;
import org.cinch.interval.graph.Sum;
import org.cinch.interval.linear.GaussSeidel;
import org.cinch.interval.linear.LinearPart;
import org.cinch.interval.linear.LinearTightening;
import org.cinch.interval.linear.Preconditioner;
import org.cinch.interval.relaxation.CornerTaylor;
import org.cinch.interval.relaxation.Envelopes;
import org.cinch.interval.relaxation.OuterLp;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

/** No enclosure, contractor or cut may lose a point, and each must do something. */
class RigourTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 400);

    @Test
    void contractorsKeepThePlantedPointAndFire() {
        Map<String, Function<Planted, Contractor>> contractors = new TreeMap<>(Map.of(
                "enclosures", at -> new Enclosures(at.network(), at.search().effort()),
                "shaving", at -> new Shaving(at.network(), at.hc4()),
                "newton", at -> new Newton(at.network(), at.search().effort()),
                "pivoting", at -> new GaussSeidel(at.search(), at.network(), Preconditioner.PIVOTING),
                "optimal", at -> new GaussSeidel(at.search(), at.network(), Preconditioner.OPTIMAL),
                "obbt", at -> new LinearTightening(at.search(), at.network()),
                "outer", at -> new OuterLp(at.search(), at.network(), box -> true, true)));
        Set<String> fired = new TreeSet<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Planted planted = Planted.draw(new Random(seed), seed % 3 == 0);
            Interval[] start = planted.box();
            assertThat(planted.hc4().contract(start) && planted.isIn(start))
                    .as("HC4, seed %d", seed)
                    .isTrue();
            if (planted.network().hasShrunk(start, planted.box(), 0.5)) {
                fired.add("hc4");
            }
            for (String name : contractors.keySet()) {
                Interval[] box = start.clone();
                boolean survives = contractors.get(name).apply(planted).contract(box);
                assertThat(survives && planted.isIn(box))
                        .as("%s, seed %d", name, seed)
                        .isTrue();
                if (IntStream.range(0, box.length).anyMatch(node -> box[node].hasShrunk(start[node], 0.2))) {
                    fired.add(name);
                }
            }
        }
        assertThat(fired).contains("hc4").containsAll(contractors.keySet());
    }

    @Test
    void enclosuresAndCutsHoldAtThePlantedPoint() {
        int cuts = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(1_000_000 + seed);
            Planted planted = Planted.draw(random, false);
            ConstraintNetwork network = planted.network();
            Interval[] box = planted.box();
            List<Row> rows = new ArrayList<>(LinearPart.of(network));
            for (Condition condition : network.conditions()) {
                for (Interval enclosure : enclosures(condition.formula(), box, network.middle(box))) {
                    assertThat(Exact.holds(enclosure, planted.values()[condition.node()]))
                            .as("seed %d", seed)
                            .isTrue();
                }
                for (Side corner : Side.values()) {
                    CornerTaylor expansion = CornerTaylor.of(condition, box, corner);
                    if (expansion != null) {
                        rows.addAll(List.of(expansion.outer(Side.LOWER), expansion.outer(Side.UPPER)));
                    }
                }
            }
            for (int node = 0; node < box.length; node++) {
                box[node] = network.node(node).image(box);
            }
            rows.addAll(Envelopes.of(network, box));
            rows.addAll(Envelopes.separating(
                    network, box, random.doubles(box.length, -3, 3).toArray()));
            for (Row row : rows) {
                assertThat(Exact.holds(row, planted.values()))
                        .as("%s, seed %d", row, seed)
                        .isTrue();
            }
            cuts += rows.size();
        }
        assertThat(cuts).isGreaterThan(10 * ROUNDS);
    }

    @Property(tries = 300, seed = "3")
    void enclosuresHoldAllOfAGridAndTheGraphIsTheExpression(@ForAll Random random) {
        Model model = new Model("grid");
        Variable x = model.continuous("x", 0, 0);
        Drawn drawn = Drawn.sum(random, model.variables(), 2, random.nextBoolean());
        if (drawn.expression().atMost(0) instanceof Nonlinear graph) {
            Occurrences formula = new Occurrences(graph.nodes(), new int[] {x.index()});
            double lower = 2 * random.nextGaussian();
            Interval[] box = {new Interval(lower, lower + 2 * random.nextDouble())};
            List<Interval> enclosures = enclosures(formula, box, new double[] {box[0].middle()});
            for (int step = 0; step <= 40; step++) {
                double[] point = {box[0].clamp(lower + step * box[0].width() / 40)};
                Interval value = formula.at(point);
                if (value.isBounded() && value.width() < 1e-9) {
                    assertThat(Math.abs(value.middle() - drawn.at(point))).isLessThan(1e-6);
                    assertThat(enclosures)
                            .noneMatch(enclosure -> enclosure.intersect(value).isEmpty());
                }
            }
        }
    }

    /** The function of Araya and Reyes, whose range is from -19.19 to 15. */
    @Test
    void eachMonotonicityEnclosureImprovesOnTheLast() {
        Model model = new Model("paper");
        Expression x = Expression.of(model.continuous("x", 0, 2));
        Expression y = Expression.of(model.continuous("y", -2, 1));
        Expression function = x.squared()
                .minus(x.times(5))
                .minus(y.pow(3))
                .plus(y.squared().times(2))
                .plus(y.times(14));
        Occurrences formula = new Occurrences(((Nonlinear) function.atMost(0)).nodes(), new int[] {0, 1});
        Interval[] box = {new Interval(0, 2), new Interval(-2, 1)};
        Monotonicity least = new Monotonicity(formula, 1);
        assertThat(formula.natural(box).lower()).isBetween(-39.001, -39.0);
        assertThat(least.grouped(box)).isBetween(-30.0, -19.19);
        assertThat(least.refined(box)).isBetween(least.grouped(box) + 1, -19.19);
    }

    @Test
    void equalSubexpressionsAreOneNode() {
        Model model = new Model("shared");
        Expression x = Expression.of(model.continuous("x", 0, 2));
        Expression y = Expression.of(model.continuous("y", 0, 2));
        model.add(x.times(2).times(y).sin().atMost(1));
        model.add(y.times(x).times(2).sin().plus(x).atMost(1));
        ConstraintNetwork network = new ConstraintNetwork(Problem.of(model), Tolerances.DEFAULT);
        assertThat(IntStream.range(0, network.nodeCount())
                        .mapToObj(network::node)
                        .filter(node -> !(node instanceof Sum)))
                .hasSize(4);
    }

    private static List<Interval> enclosures(Occurrences formula, Interval[] box, double[] centre) {
        Monotonicity least = new Monotonicity(formula, 1);
        Monotonicity most = new Monotonicity(formula, -1);
        return List.of(
                formula.natural(box),
                formula.taylor(box, centre),
                new Interval(least.grouped(box), -most.grouped(box)),
                new Interval(least.refined(box), -most.refined(box)));
    }
}
