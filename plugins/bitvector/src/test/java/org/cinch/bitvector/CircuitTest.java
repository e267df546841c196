package org.cinch.bitvector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.bitvector.encoding.Query;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;
import org.cinch.bitvector.walk.Simulator;
import org.cinch.model.Solution;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Result;
import org.cinch.result.Statistics;
import org.junit.jupiter.api.Test;

class CircuitTest {
    private static final Solver STANDARD = Solver.standard();
    private static final Solver TREE = STANDARD.set("learningdive.enabled", "false");
    private static final Solver WITH_LP = TREE.set("lp.frequency", "1").set("word.eager", "true");
    private static final Solver SHORT_DIVES =
            STANDARD.set("learningdive.conflicts", "3").set("presolve.enabled", "false");
    private static final List<Solver> SOLVERS = List.of(STANDARD, TREE, WITH_LP, SHORT_DIVES);

    /** The property says that some terms never have some values, which one point at most may refute. */
    @Property(tries = 200, seed = "3")
    void randomPropertiesAgreeWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        Circuit circuit = new Circuit();
        List<Term> inputs = List.of(circuit.input("x", 4), circuit.input("y", 4));
        List<Term> pool = Samples.grow(inputs, 12, random);
        List<Simulator> points =
                Samples.assignments(inputs).stream().map(Simulator::new).toList();
        Simulator first = points.get(random.nextInt(points.size()));
        Term bad = circuit.constant(1, 1);
        for (Term term : pool.subList(pool.size() - 4, pool.size())) {
            Simulator point = random.nextInt(3) > 0 ? first : points.get(random.nextInt(points.size()));
            bad = bad.and(term.equalTo(circuit.constant(point.value(term), term.width())));
        }
        Term property = bad.not();
        Verdict verdict = circuit.check(property, SOLVERS.get(random.nextInt(SOLVERS.size())));
        if (points.stream().allMatch(point -> point.value(property).testBit(0))) {
            assertInstanceOf(Verdict.Proof.class, verdict);
        } else {
            assertEquals(
                    BigInteger.ZERO,
                    assertInstanceOf(Verdict.Counterexample.class, verdict).value(property));
        }
    }

    /** The one solution lies behind many conflicts, and the kernel checks that no nogood cuts it off. */
    @Test
    void minimisedConflictsKeepTheOnlyFactors() {
        long conflicts = 0;
        for (int[] primes : new int[][] {{1009, 2003}, {1511, 1877}, {1201, 1693}}) {
            Terms terms = new Terms();
            Term x = terms.input("x", 11);
            Term y = terms.input("y", 11);
            Term product = x.zeroExtend(22).times(y.zeroExtend(22));
            Query query = new Query("factors", List.of(x.lessThan(y), product.equalTo((long) primes[0] * primes[1])));
            Solution solution = STANDARD.solve(query.model()).best().orElseThrow();
            assertEquals(primes[0], query.replay(solution).value(x).intValueExact());
            Result watched =
                    STANDARD.debugSolution(solution).set("random.seed", "1").solve(query.model());
            conflicts += plugin(watched.statistics(), "analysis").cuts();
        }
        assertTrue(conflicts > 50);
    }

    @Test
    void learningSplitsAChainOfComparisons() {
        Verdict verdict =
                orderIsTransitive(64, STANDARD.set("presolve.enabled", "false").set("limits.work", "20000000"));
        assertInstanceOf(Verdict.Proof.class, verdict);
        assertEquals(1, verdict.statistics().nodes());
    }

    @Test
    void theSolversSettingsGoBeforeTheModelsSuggestions() {
        Statistics tree = orderIsTransitive(
                        20, TREE.set("presolve.enabled", "false").set("limits.nodes", "5"))
                .statistics();
        assertEquals(0, tree.lpIterations());
        assertTrue(plugin(tree, "conflictdriven").children() > 0);
        Solver root = WITH_LP.set("presolve.enabled", "false").set("limits.nodes", "1");
        assertNotEquals(0, orderIsTransitive(20, root).statistics().lpIterations());
    }

    @Test
    void threadsShareAProof() {
        assertInstanceOf(
                Verdict.Proof.class,
                orderIsTransitive(20, SHORT_DIVES.threads(2).set("threads.soloWork", "0")));
    }

    @Test
    void aLimitLeavesItUnknown() {
        assertInstanceOf(Verdict.Unknown.class, orderIsTransitive(64, STANDARD.set("limits.work", "1000")));
    }

    @Test
    void aCounterReachesItsLimitOnlyAfterEnoughSteps() {
        Circuit circuit = new Circuit();
        Term enable = circuit.input("enable", 1);
        Term count = circuit.register("count", 20);
        circuit.setInitial(count, circuit.constant(0, 20));
        circuit.setNext(count, count.plus(enable.zeroExtend(20)));
        Term isBelowFive = count.lessThan(circuit.constant(5, 20));
        assertInstanceOf(Verdict.Proof.class, circuit.check(circuit.throughout(5, isBelowFive)));
        Verdict.Counterexample trace =
                assertInstanceOf(Verdict.Counterexample.class, circuit.check(circuit.throughout(6, isBelowFive)));
        for (int step = 0; step <= 5; step++) {
            assertEquals(step, trace.value(circuit.at(step, count)).intValueExact());
        }
        assertThrows(IllegalStateException.class, () -> circuit.setNext(count, count));
    }

    @Test
    void misfitsAreRefused() {
        Circuit circuit = new Circuit();
        Term x = circuit.input("x", 8);
        assertThrows(IllegalArgumentException.class, () -> x.plus(circuit.input("y", 9)));
        assertThrows(IllegalArgumentException.class, () -> x.plus(new Circuit().input("y", 8)));
        assertThrows(IllegalArgumentException.class, () -> circuit.setNext(x, x));
        assertThrows(IllegalArgumentException.class, () -> circuit.check(x));
        assertThrows(IllegalArgumentException.class, () -> x.bits(8, 0));
    }

    @Test
    void theSimulatorRefutesAFalseCounterexample() {
        Terms terms = new Terms();
        Query query = new Query("false", List.of(terms.input("x", 4).lessThan(terms.input("y", 4))));
        assertThrows(IllegalStateException.class, () -> query.replay(variable -> 0));
    }

    private static Verdict orderIsTransitive(int width, Solver solver) {
        Circuit circuit = new Circuit();
        Term x = circuit.input("x", width);
        Term y = circuit.input("y", width);
        Term z = circuit.input("z", width);
        return circuit.check(x.lessThan(y).and(y.lessThan(z)).implies(x.lessThan(z)), solver);
    }

    private static PluginStatistics plugin(Statistics statistics, String name) {
        return statistics.plugins().stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
