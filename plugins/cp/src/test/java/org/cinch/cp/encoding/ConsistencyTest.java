package org.cinch.cp.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.cp.constraint.Circuit;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.ReifiedMember;
import org.cinch.cp.constraint.Subcircuit;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.search.Literals;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How much propagation deduces, against enumeration. */
class ConsistencyTest {
    private static final int SEEDS = Integer.getInteger("seeds", 20);

    /** Every value has a binary in the model, through which the test removes it and sees it go. */
    @ParameterizedTest
    @EnumSource(
            names = {
                "MEMBER",
                "REIFIED_MEMBER",
                "CONSTANT_ELEMENT",
                "TABLE",
                "REGULAR",
                "ALL_DIFFERENT",
                "INVERSE",
                "NOT_EQUAL"
            })
    void keepsExactlyTheValuesThatHaveASolution(Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Model model = new Model("seed " + seed);
            model.add(kind.generate(model, Kind.fresh(model, random), random));
            addLiterals(model);
            compareAlongPaths(model, random);
        }
    }

    /** Three variables share three values with holes between them, which no interval and no pair reveals. */
    @Test
    void findsAHallSetWithHoles() {
        Model model = new Model("hall");
        List<Variable> variables =
                Stream.generate(() -> model.integer(1, 6)).limit(4).toList();
        variables.subList(0, 3).forEach(variable -> model.add(new Member(variable, ValueSet.of(1, 3, 6))));
        model.add(new AllDifferent(variables));
        addLiterals(model);
        compareAlongPaths(model, new SplittableRandom(0));
    }

    /** The last variable is too wide to enumerate, so the constraint is left to its bounds. */
    @Test
    void aWideAllDifferentIsBoundsConsistent() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Model model = new Model("seed " + seed);
            for (int count = 0; count < 5; count++) {
                int lower = random.nextInt(-2, 3);
                model.integer(lower, lower + random.nextInt(1, 4));
            }
            AllDifferent narrow = model.add(new AllDifferent(model.variables()));
            List<double[]> solutions = Fixtures.solutions(model);
            model.remove(narrow);
            model.integer(100, 1e9);
            model.add(new AllDifferent(model.variables()));
            boolean isOpen = Fixtures.atRoot(model, search -> {
                assertThat(search.domain().size()).isEqualTo(6);
                assertBounds(search.domain(), solutions, model);
            });
            assertThat(isOpen).isEqualTo(!solutions.isEmpty());
        }
    }

    @Test
    void anIndexEquationPassesHolesOn() {
        Model model = new Model("matrix");
        Variable row = model.integer(0, 2);
        Variable column = model.integer(0, 3);
        Variable index = model.integer(1, 12);
        model.add(
                term(4, row).plus(term(1, column)).plus(1).minus(term(1, index)).equalTo(0));
        addLiterals(model);
        compareAlongPaths(model, new SplittableRandom(0));
    }

    @Test
    void aChosenEntrySharesItsHolesWithTheResult() {
        Model model = new Model("element");
        Variable result = model.integer(0, 4);
        List<Variable> entries = List.of(model.integer(0, 4), model.integer(0, 4));
        model.add(new Element(result, model.integer(1, 1), 0, entries));
        addLiterals(model);
        compareAlongPaths(model, new SplittableRandom(0));
    }

    /** Two groups of four nodes have one arc between them in each direction. No path shows that both are needed. */
    @Test
    void aCircuitTakesTheOnlyWayOutOfASet() {
        Model model = new Model("bridges");
        long[][] heads = {{1, 2, 3}, {0, 2, 3}, {0, 1, 3}, {0, 1, 2, 4}, {5, 6, 7}, {4, 6, 7}, {4, 5, 7}, {0, 4, 5, 6}};
        for (long[] allowed : heads) {
            model.add(new Member(model.integer(0, 7), ValueSet.of(allowed)));
        }
        model.add(new Circuit(model.variables(), 0));
        boolean isOpen = Fixtures.atRoot(model, search -> {
            assertThat(search.domain().lower(3)).isEqualTo(4);
            assertThat(search.domain().upper(7)).isZero();
        });
        assertThat(isOpen).isTrue();
    }

    @Test
    void aSubcircuitSkipsWhatItCannotReach() {
        Model model = new Model("islands");
        long[][] heads = {{1, 2}, {0, 1, 2}, {0, 1, 2}, {3, 4, 5}, {3, 4, 5}, {3, 4, 5}};
        for (long[] allowed : heads) {
            model.add(new Member(model.integer(0, 5), ValueSet.of(allowed)));
        }
        model.add(new Subcircuit(model.variables(), 0));
        List<double[]> solutions = Fixtures.solutions(model);
        assertThat(Fixtures.atRoot(model, search -> assertBounds(search.domain(), solutions, model)))
                .isTrue();
    }

    @Test
    void theSearchIsShownTheHoles() {
        Model model = new Model("holes");
        Variable variable = model.integer(0, 20);
        model.add(new Member(variable, ValueSet.range(5, 9).complement()));
        model.add(new ReifiedMember(model.binary(), variable, ValueSet.of(12).complement()));
        boolean isOpen = Fixtures.atRoot(model, search -> {
            DecisionGuide guide = DecisionGuide.of(search);
            Domain domain = search.domain();
            assertThat(guide.valueLiteral(0, 12)).isEqualTo(Literals.of(1, false));
            assertThat(guide.valueLiteral(0, 4)).isEqualTo(-1);
            try (Probe probe = search.probe()) {
                probe.push();
                domain.decide(0, Side.LOWER, 2);
                domain.decide(1, Side.LOWER, 1);
                assertThat(guide.valueCount(domain, 0)).isEqualTo(13);
                assertThat(IntStream.rangeClosed(2, 20).filter(value -> guide.isHole(domain, 0, value)))
                        .containsExactly(5, 6, 7, 8, 9, 12);
            }
        });
        assertThat(isOpen).isTrue();
    }

    private static void addLiterals(Model model) {
        for (Variable variable : List.copyOf(model.variables())) {
            for (long value = (long) variable.lower(); value <= variable.upper(); value++) {
                model.add(new ReifiedMember(model.binary(), variable, ValueSet.of(value)));
            }
        }
    }

    private static void compareAlongPaths(Model model, RandomGenerator random) {
        List<double[]> solutions = Fixtures.solutions(model);
        boolean isOpen = Fixtures.atRoot(model, search -> {
            for (int path = 0; path < 5; path++) {
                descend(model, search, new ArrayList<>(solutions), random);
            }
        });
        assertThat(isOpen).as(model.name()).isEqualTo(!solutions.isEmpty());
    }

    private static void descend(Model model, Search search, List<double[]> solutions, RandomGenerator random) {
        Domain domain = search.domain();
        try (Probe probe = search.probe()) {
            assertBounds(domain, solutions, model);
            for (int step = 0; step < 20; step++) {
                int variable = random.nextInt(model.variables().size());
                if (!domain.isFixed(variable)) {
                    double upper = domain.upper(variable) - 1;
                    probe.push();
                    domain.decide(variable, Side.UPPER, upper);
                    assertThat(probe.propagate()).isTrue();
                    solutions.removeIf(solution -> solution[variable] > upper);
                    assertBounds(domain, solutions, model);
                }
            }
        }
    }

    private static void assertBounds(Domain domain, List<double[]> solutions, Model model) {
        assertThat(solutions).as("the solutions of %s", model.name()).isNotEmpty();
        for (int variable = 0; variable < solutions.get(0).length; variable++) {
            int index = variable;
            DoubleSummaryStatistics range =
                    solutions.stream().mapToDouble(solution -> solution[index]).summaryStatistics();
            if (domain.lower(variable) != range.getMin() || domain.upper(variable) != range.getMax()) {
                throw new AssertionError(model.name() + ": variable " + variable + " is in [" + domain.lower(variable)
                        + ", " + domain.upper(variable) + "], but its solutions span " + range + " in "
                        + model.constraints().get(0));
            }
        }
    }
}
