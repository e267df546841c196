package org.cinch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EditingTest {
    private final Model model = new Model("mine");
    private final Variable x = model.continuous("x", 0, 5);
    private final Variable y = model.binary("y");
    private final Variable z = model.integer("z", 0, 9);
    private final LinearConstraint row =
            model.add(sum(term(1, x), term(2, y), term(3, z)).atMost(7));

    @Property(tries = 100, seed = "1")
    void coefficientsAreThoseLastSet(@ForAll long seed) {
        Random random = new Random(seed);
        Model edited = new Model("edited");
        LinearConstraint line = edited.add(sum().atMost(1));
        Map<Variable, Double> expected = new HashMap<>();
        for (int step = 0; step < 60; step++) {
            int pick = random.nextInt(edited.variables().size() + 2);
            Variable variable =
                    pick < edited.variables().size() ? edited.variables().get(pick) : edited.binary();
            double coefficient = random.nextInt(4);
            line.setCoefficient(variable, coefficient);
            variable.setCost(-coefficient);
            expected.put(variable, coefficient);
            if (random.nextInt(8) == 0) {
                edited.removeVariables(List.of(variable));
                expected.remove(variable);
            }
            if (random.nextInt(4) == 0) {
                assertThat(line.terms())
                        .hasToString(sum(expected.keySet(), key -> term(expected.get(key), key))
                                .toString());
                assertThat(edited.objective())
                        .hasToString(line.terms().times(-1).toString());
            }
        }
    }

    @Test
    void anEditLeavesTheExpressionThatTheRowWasMadeOf() {
        LinearExpression before = row.terms();
        row.setCoefficient(x, 4);
        row.setSides(1, 1e20);

        assertThat(row).hasToString("4 x + 2 y + 3 z >= 1");
        assertThat(before).hasToString("x + 2 y + 3 z");
    }

    @Test
    void aColumnIsAddedInOneCall() {
        LinearConstraint other = model.add(term(1, x).atLeast(1));
        Variable whole = model.integer("v", 1, 4, 5, Map.of(row, 2, other, -0.5));
        Variable part = model.continuous("w", 0, 2, -1, Map.of(other, 3));

        assertThat(List.of(row, other)).hasToString("[x + 2 y + 3 z + 2 v <= 7, x - 0.5 v + 3 w >= 1]");
        assertThat(model.objective()).hasToString("5 v - w");
        assertThat(List.of(whole.isInteger(), whole.lower(), whole.upper(), part.isInteger()))
                .isEqualTo(List.of(true, 1.0, 4.0, false));
    }

    @Test
    void aColumnThatIsRefusedLeavesNoTrace() {
        LinearConstraint foreign = new Model("other").add(sum().atMost(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.integer("v", 0, 1, 1, Map.of(row, 1, foreign, 1)))
                .withMessageContaining("another model");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.integer("v", 0, 1, 1, Map.of(row, Double.NaN)))
                .withMessageContaining("finite");
        model.minimize(term(1, x).squared());
        assertThatIllegalStateException()
                .isThrownBy(() -> model.integer("v", 0, 1, 1, Map.of(row, 1)))
                .withMessageContaining("quadratic");

        assertThat(model.variable("v")).isEmpty();
        assertThat(row).hasToString("x + 2 y + 3 z <= 7");
    }

    @Test
    void solutionsAndMapsSurviveARemoval() {
        Solution solution = new Solution(model, new double[] {4, 1, 2});
        Map<Variable, Double> values = solution.values();
        model.removeVariables(List.of(x));
        Variable again = model.binary("x");

        assertThat(model.variables()).extracting(Variable::index).containsExactly(0, 1, 2);
        assertThat(List.of(solution.value(x), solution.value(z), values.get(z))).containsExactly(4.0, 2.0, 2.0);
        assertThat(solution.values()).containsOnlyKeys(y, z);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solution.value(again))
                .withMessageContaining("added after");
    }

    @Test
    void aRemovedVariableIsRefused() {
        LinearExpression stale = sum(List.of(x, z));
        model.removeVariables(List.of(z));

        for (Runnable use : List.<Runnable>of(
                () -> model.add(stale.atMost(1)),
                () -> model.minimize(stale),
                () -> row.setCoefficient(z, 1),
                () -> z.setCost(1),
                () -> z.setBounds(0, 1),
                () -> model.removeVariables(List.of(z)))) {
            assertThatIllegalArgumentException().isThrownBy(use::run).withMessageContaining("'z' has been removed");
        }
    }

    @Test
    void otherConstraintsKeepTheirVariablesAsTheyAre() {
        model.add("lazy", Constraint.lazy(List.of(y), (point, violated) -> {}));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.removeVariables(List.of(x, y)))
                .withMessageContaining("'lazy'");
        assertThatIllegalStateException().isThrownBy(() -> y.setInteger(false)).withMessageContaining("'lazy'");
        assertThat(row.variables()).containsExactly(x, y, z);
    }

    @Test
    void aDefinitionFollowsEditsAndGoesWithItsVariable() {
        Variable square = model.define(
                "square", value -> term(1, x).squared().minus(term(1, value)).equalTo(0));
        row.setCoefficient(square, 1);
        assertThat(model.constraints()).hasSize(2);
        row.setCoefficient(square, 0);
        assertThat(model.constraints()).hasSize(1);
        model.thenMinimize(term(1, square));
        assertThat(model.constraints()).hasSize(2);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.removeVariables(List.of(x)))
                .withMessageContaining("'square'");
        model.removeVariables(List.of(x, square));
        assertThat(model.constraints()).containsExactly(row);
        assertThat(model.laterObjectives().get(0).expression().size()).isZero();
    }

    @Test
    void editsThatWouldBeLostOrSurprisingAreRefused() {
        LinearConstraint empty = model.add(sum().atMost(1));
        new Model("other").add(empty);
        model.minimize(term(1, x).squared());

        assertThatIllegalStateException().isThrownBy(() -> term(1, x).atMost(1).setSides(0, 1));
        assertThatIllegalStateException().isThrownBy(() -> empty.setCoefficient(x, 1));
        assertThatIllegalStateException().isThrownBy(() -> x.setCost(1)).withMessageContaining("quadratic");
        assertThatIllegalArgumentException().isThrownBy(() -> row.setSides(Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> row.setCoefficient(x, Double.NaN));
        assertThatIllegalStateException()
                .isThrownBy(() -> model.whileFrozen(() -> {
                    row.setSides(0, 1);
                    return row;
                }));
    }

    @Property(tries = 200, seed = "2")
    void namesAreUniqueAndFoundHoweverTheyCameAbout(@ForAll long seed) {
        Random random = new Random(seed);
        Model named = new Model("named");
        Map<String, Variable> expected = new HashMap<>();
        for (int step = 0; step < 8; step++) {
            String stem = random.nextBoolean() ? "a" : "b";
            String name = random.nextBoolean() ? stem + "(" + random.nextInt(2) + ")" : "_x" + random.nextInt(8);
            int way = random.nextInt(3);
            Runnable adding = List.<Runnable>of(
                            named::binary,
                            () -> named.binary(name),
                            () -> named.family(stem).array(1))
                    .get(way);
            if (way > 0 && expected.containsKey(way == 1 ? name : stem + "(0)")) {
                assertThatIllegalArgumentException().isThrownBy(adding::run);
            } else {
                adding.run();
                Variable added = named.variables().get(expected.size());
                assertThat(expected.put(added.name(), added)).isNull();
            }
        }
        expected.forEach((name, variable) -> assertThat(named.variable(name)).contains(variable));
    }

    @Test
    void variablesAreNamedForTheirKeysOrTheirOrder() {
        Map<String, Map<Integer, Variable>> ship =
                model.family("ship").integer(1, 4).over(List.of("b", "a"), List.of(7));

        assertThat(model.family("on").binary().array(1, 2)[0])
                .extracting(Variable::name)
                .containsExactly("on(0,0)", "on(0,1)");
        assertThat(sum(ship.keySet(), from -> term(2, ship.get(from).get(7)))).hasToString("2 ship(b,7) + 2 ship(a,7)");
        assertThat(ship.get("a").get(7).upper()).isEqualTo(4);
        assertThat(sum(new double[] {1, 2}, model.family("v").array(2))).hasToString("v(0) + 2 v(1)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.family("w").over(List.of(1, 1)))
                .withMessageContaining("twice");

        Model unnamed = new Model("unnamed");
        unnamed.binary("_x1");
        assertThat(sum(2, position -> term(1, unnamed.continuous(0, 1)))).hasToString("_x1_ + _x2");
    }
}
