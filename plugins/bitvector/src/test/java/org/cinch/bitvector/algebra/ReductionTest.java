package org.cinch.bitvector.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.bitvector.Samples;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;
import org.cinch.bitvector.walk.Cones;
import org.cinch.bitvector.walk.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
    @Property(tries = 500, seed = "1")
    void rewritingKeepsEveryValue(@ForAll long seed) {
        Random random = new Random(seed);
        Terms terms = new Terms();
        List<Term> inputs = List.of(terms.input("x", random.nextInt(1, 4)), terms.input("y", random.nextInt(1, 4)));
        List<Term> all = Cones.of(Samples.grow(inputs, 25, random));
        Rewriter rewriter = new Rewriter();
        Map<Term, Term> images = new HashMap<>();
        for (Term term : all) {
            images.put(
                    term,
                    rewriter.simplify(
                            term.with(term.operands().stream().map(images::get).toList())));
        }
        for (Map<Term, BigInteger> values : Samples.assignments(inputs)) {
            Simulator simulator = new Simulator(values);
            all.forEach(term -> assertEquals(simulator.value(term), simulator.value(images.get(term))));
        }
    }

    @Property(tries = 1000, seed = "2")
    void solutionsAreKeptAndRestored(@ForAll long seed) {
        Random random = new Random(seed);
        Terms terms = new Terms();
        List<Term> inputs = List.of(terms.input("x", 2), terms.input("y", 2), terms.input("z", random.nextInt(1, 3)));
        List<Term> pool = Samples.grow(inputs, random.nextInt(8), random);
        List<Term> conditions = new ArrayList<>();
        for (int count = random.nextInt(1, 5); count > 0; count--) {
            int width = random.nextInt(1, 3);
            Term condition = Samples.pick(pool, width, random).equalTo(Samples.pick(pool, width, random));
            pool.add(condition);
            conditions.add(random.nextInt(3) == 0 ? condition.not() : condition);
        }
        Reduction reduction = new Reduction(conditions);
        List<Term> free = Cones.of(
                        reduction.facts().stream().map(Fact::condition).toList())
                .stream()
                .filter(term -> term.operator() == Operator.INPUT)
                .toList();
        boolean found = false;
        for (Map<Term, BigInteger> values : Samples.assignments(free)) {
            Simulator simulator = new Simulator(values);
            if (reduction.facts().stream()
                    .allMatch(fact -> simulator.value(fact.condition()).testBit(0) == fact.holds())) {
                found = true;
                assertTrue(holds(conditions, reduction.restore(values)));
            }
        }
        assertEquals(Samples.assignments(inputs).stream().anyMatch(values -> holds(conditions, values)), found);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 40, 100})
    void lawsOfArithmeticNeedNoSearch(int width) {
        Terms terms = new Terms();
        Term a = terms.input("a", width);
        Term b = terms.input("b", width);
        Term c = terms.input("c", width);
        assertSame(a.plus(b).times(a.minus(b)), a.times(a).minus(b.times(b)));
        assertSame(a.xor(b).plus(a.and(b).shiftLeft(terms.constant(1, 1))), b.plus(a));
        assertSame(a.dividedBy(b).times(b).plus(a.remainder(b)), a);
        assertSame(a.times(c.any().choose(b, c)), c.any().choose(b.times(a), c.times(a)));

        Term magnitudes = magnitude(a).zeroExtend(2 * width).times(magnitude(b).zeroExtend(2 * width));
        assertSame(
                a.signExtend(2 * width).times(b.signExtend(2 * width)),
                a.sign().xor(b.sign()).choose(magnitudes.negated(), magnitudes));

        Term rows = terms.constant(0, width);
        for (int bit = 0; bit < width; bit++) {
            rows = rows.plus(
                    a.shiftLeft(terms.constant(bit, 8)).and(b.bits(bit, bit).signExtend(width)));
        }
        assertSame(rows, a.times(b));

        Term high = a.bits(width - 1, 3).zeroExtend(width).times(b);
        Term low = a.bits(2, 0).zeroExtend(width).times(b);
        assertSame(high.times(terms.constant(8, width)).plus(low), a.times(b));
    }

    @Test
    void whatCannotMatterIsDropped() {
        Terms terms = new Terms();
        Term a = terms.input("a", 32);
        Term b = terms.input("b", 32);
        Term mode = terms.input("mode", 2);
        Term unchosen = mode.equalTo(3).choose(a.times(b), a.and(b));
        assertFalse(multiplies(List.of(mode.equalTo(1), unchosen.lessThan(b))));
        assertTrue(multiplies(List.of(unchosen.lessThan(b))));
        assertFalse(multiplies(List.of(a.times(b).plus(terms.input("free", 32)).lessThan(b))));
    }

    private static boolean multiplies(List<Term> conditions) {
        return Cones.of(new Reduction(conditions)
                        .facts().stream().map(Fact::condition).toList())
                .stream()
                .anyMatch(term -> term.operator() == Operator.MULTIPLY);
    }

    private static Term magnitude(Term x) {
        return x.signedLessThan(x.terms().constant(0, x.width())).choose(x.negated(), x);
    }

    private static void assertSame(Term left, Term right) {
        assertEquals(List.of(), new Reduction(List.of(left.equalTo(right))).facts());
        assertTrue(new Reduction(List.of(left.equalTo(right).not()))
                .facts()
                .get(0)
                .condition()
                .isConstant());
    }

    private static boolean holds(List<Term> conditions, Map<Term, BigInteger> values) {
        Simulator simulator = new Simulator(values);
        return conditions.stream()
                .allMatch(condition -> simulator.value(condition).testBit(0));
    }
}
