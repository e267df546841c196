package org.cinch.mip.quadratic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.QuadraticExpression.product;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.ModelFiles;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    @Property(tries = 60, seed = "6")
    void quadraticTermsReadBackAsTheSameNumbers(@ForAll long seed, @ForAll boolean isMps) throws IOException {
        Random random = new Random(seed);
        Model model = new Model("trip");
        List<Variable> variables = IntStream.range(0, random.nextInt(1, 30))
                .mapToObj(index -> model.continuous("x" + index, -1, 1))
                .toList();
        for (int row = random.nextInt(3); row > 0; row--) {
            QuadraticExpression terms = draw(variables, random);
            double side = random.nextGaussian();
            model.add(
                    "row" + row,
                    List.of(terms.atMost(side), terms.atLeast(side), terms.equalTo(side))
                            .get(random.nextInt(3)));
        }
        model.optimize(Sense.values()[random.nextInt(2)], draw(variables, random));
        Model read = again(model, isMps ? "mps" : "lp");
        assertThat(read.sense()).isEqualTo(model.sense());
        assertThat(read.variables()).hasToString(model.variables().toString());
        assertThat(read.quadraticObjective()).isPresent();
        assertThat(read.constraints().stream().map(RoundTripTest::numbers))
                .containsExactlyInAnyOrderElementsOf(
                        model.constraints().stream().map(RoundTripTest::numbers).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mps", "lp"})
    void aRangeAndAnObjectiveThatIsUsedElsewhereBecomeRows(String format) throws IOException {
        Model model = new Model("rows");
        Variable x = model.continuous("x", 0, 5);
        model.add("ring", product(1, x, x).between(1, 4));
        model.minimize(product(3, x, x));
        model.add("cap", model.objective().atMost(7));
        Model read = again(model, format);
        assertThat(read.objective()).hasToString("objective");
        assertThat(read.constraints()).hasToString("[x^2 >= 1, x^2 <= 4, 3 x^2 - objective = 0, objective <= 7]");
    }

    private static Model again(Model model, String format) throws IOException {
        StringWriter text = new StringWriter();
        ModelFiles.writerFor("model." + format, Solver.standard().writers()).write(model, text);
        return Quadratic.read(format, text.toString());
    }

    private static QuadraticExpression draw(List<Variable> variables, Random random) {
        QuadraticExpression.Builder terms = QuadraticExpression.builder().add(random.nextGaussian());
        for (int count = random.nextInt(1, 20); count > 0; count--) {
            Variable first = variables.get(random.nextInt(variables.size()));
            terms.add(
                    Math.scalb(random.nextGaussian(), random.nextInt(-40, 40)),
                    first,
                    variables.get(random.nextInt(variables.size())));
            terms.add(random.nextBoolean() ? 0 : random.nextGaussian(), first);
        }
        return terms.build();
    }

    private static String numbers(Constraint constraint) {
        QuadraticConstraint row = (QuadraticConstraint) constraint;
        Map<String, Double> products = new TreeMap<>();
        for (int position = 0; position < row.terms().size(); position++) {
            int first = row.terms().first(position).index();
            int second = row.terms().second(position).index();
            products.put(
                    Math.min(first, second) + "*" + Math.max(first, second),
                    row.terms().coefficient(position));
        }
        return row.lower() + " " + products + " " + row.terms().linear() + " " + row.upper();
    }
}
