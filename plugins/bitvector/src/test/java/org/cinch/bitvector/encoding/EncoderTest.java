package org.cinch.bitvector.encoding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.bitvector.Samples;
import org.cinch.bitvector.cell.Bit;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;
import org.cinch.bitvector.walk.Simulator;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.search.Literals;
import org.cinch.search.Probe;
import org.cinch.search.Workbench;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EncoderTest {
    private static final Solver SOLVER = Solver.standard();

    static List<Operator> operations() {
        return Samples.OPERATIONS;
    }

    @ParameterizedTest
    @MethodSource("operations")
    void agreesWithArithmeticOnAllNarrowOperands(Operator operator) {
        for (int seed = 0; seed < 7; seed++) {
            Term term = operation(operator, 1 + seed / 2, new Random(31L * seed));
            check(term, Samples.assignments(term.operands()));
        }
    }

    @ParameterizedTest
    @MethodSource("operations")
    void agreesWithArithmeticAcrossWords(Operator operator) {
        Random random = new Random(1);
        for (int width : new int[] {17, 40, 67}) {
            Term term = operation(operator, width, random);
            List<Map<Term, BigInteger>> samples = new ArrayList<>();
            for (int sample = 0; sample < 12; sample++) {
                Map<Term, BigInteger> values = new HashMap<>();
                for (Term input : term.operands()) {
                    BigInteger small = new BigInteger(random.nextInt(input.width() + 1), random);
                    BigInteger ones = BigInteger.TWO.pow(input.width()).subtract(BigInteger.ONE);
                    values.put(input, sample == 0 ? ones : random.nextBoolean() ? small : ones.subtract(small));
                }
                samples.add(values);
            }
            check(term, samples);
        }
    }

    @Test
    void rowsOfWideOperationsHaveNoCoefficientAboveOneWord() {
        Terms terms = new Terms();
        Term x = terms.input("x", 100);
        Term y = terms.input("y", 100);
        Model model = new Model("wide");
        new Encoder(model, model::add)
                .bits(x.lessThan(y).choose(x.times(y), x.plus(y)).equalTo(y));
        double largest = 0;
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint row) {
                for (int position = 0; position < row.terms().size(); position++) {
                    largest = Math.max(largest, Math.abs(row.terms().coefficient(position)));
                }
            }
        }
        assertEquals(65_536, largest);
    }

    @Test
    void aRangeOnWordsFixesBitsThatCellsCannot() {
        Terms terms = new Terms();
        Term x = terms.input("x", 8);
        Term y = terms.input("y", 8);
        Model model = new Model("range");
        Encoder encoder = new Encoder(model, model::add);
        encoder.require(x.lessThan(terms.constant(5, 8)), true);
        encoder.require(y.lessThan(terms.constant(4, 8)), true);
        Bit eights = encoder.bits(x.plus(y)).get(3);
        try (Workbench bench = SOLVER.open(model);
                Probe probe = bench.search().probe()) {
            assertTrue(probe.propagate());
            assertEquals(0, bench.search().domain().upper(eights.variable().index()));
        }
    }

    @Test
    void tooMuchWiringIsRefused() {
        DraftModel program = new DraftModel(new Model("large"), constraint -> {});
        program.countSteps((int) DraftModel.MOST_STEPS);
        assertThrows(IllegalArgumentException.class, () -> program.countSteps(1));
    }

    private static Term operation(Operator operator, int width, Random random) {
        Terms terms = new Terms();
        return Samples.apply(operator, width, wanted -> terms.input("x", wanted), random);
    }

    /** The inputs' bits must fix every variable, words included, to a solution with the right result. */
    private static void check(Term term, List<Map<Term, BigInteger>> samples) {
        Model model = new Model("operation");
        Encoder encoder = new Encoder(model, model::add);
        List<Bit> result = encoder.bits(term);
        try (Workbench bench = SOLVER.open(model);
                Probe probe = bench.search().probe()) {
            Domain domain = bench.search().domain();
            assertTrue(probe.propagate());
            for (Map<Term, BigInteger> values : samples) {
                probe.push();
                encoder.inputs().forEach((input, bits) -> {
                    for (int bit = 0; bit < bits.size(); bit++) {
                        int literal = Literals.of(
                                bits.get(bit).variable().index(),
                                values.get(input).testBit(bit));
                        Literals.makeTrue(literal, domain, Reason.DECISION, 0);
                    }
                });
                assertTrue(
                        probe.propagate() && IntStream.range(0, domain.size()).allMatch(domain::isFixed));
                Assignment point = variable -> domain.lower(variable.index());
                BigInteger expected = Samples.expected(
                        term, term.operands().stream().map(values::get).toList());
                assertEquals(expected, Encoder.value(result, point), values::toString);
                assertEquals(expected, new Simulator(values).value(term), values::toString);
                assertTrue(model.constraints().stream().allMatch(constraint -> constraint.isSatisfied(point)));
                probe.pop();
            }
        }
    }
}
