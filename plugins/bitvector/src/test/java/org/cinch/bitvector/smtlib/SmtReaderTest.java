package org.cinch.bitvector.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import org.cinch.Solver;
import org.cinch.bitvector.Samples;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;
import org.cinch.bitvector.walk.Simulator;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Legend;
import org.cinch.model.Model;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtReaderTest {
    private static final Solver SOLVER = Solver.standard();

    private static final String SCRIPT = """
            (set-info :source |two
            lines ( ; |) ; a comment )
            (set-option :unknown "a ""quoted"" )")
            (set-logic QF_BV)
            (define-sort Byte () (_ BitVec 8))
            (declare-const x Byte)
            (declare-fun |y z| () (_ BitVec 3))
            (declare-const p Bool)
            (define-fun twice ((x Byte)) Byte (bvadd x x))
            (define-fun seven () Byte (_ bv7 8))
            (assert (! (= (twice (twice x)) #x1C) :named first))
            (assert (let ((x seven) (y x)) (and (bvule y x) (=> first p p) p)))
            (assert (= |y z| (bvnot ((_ extract 3 1) |x|))))
            (check-sat)
            (get-model)
            (exit)
            """;

    @Test
    void aSatisfiableScriptIsAnsweredWithItsValues() throws InputException {
        assertEquals(
                List.of(
                        "sat",
                        "(",
                        "  (define-fun x () (_ BitVec 8) #x07)",
                        "  (define-fun |y z| () (_ BitVec 3) #b100)",
                        "  (define-fun p () Bool true)",
                        ")"),
                answer(SCRIPT).lines().toList());
        assertEquals("unsat", answer(SCRIPT.replace("bvule", "bvult")));
    }

    @Test
    void functionsAgreeWithJavasArithmetic() {
        for (int width = 1; width <= 4; width++) {
            Terms terms = new Terms();
            Term left = terms.input("x", width);
            Term right = terms.input("y", width);
            for (Map<Term, BigInteger> values : Samples.assignments(List.of(left, right))) {
                Simulator simulator = new Simulator(values);
                int mask = (1 << width) - 1;
                expected(values.get(left).intValue(), values.get(right).intValue(), width)
                        .forEach((name, expected) -> {
                            Value value = Theory.apply(name, List.of(Value.vector(left), Value.vector(right)));
                            int actual = simulator.value(value.term()).intValue();
                            assertEquals(expected instanceof Boolean, value.isBoolean(), name);
                            assertEquals(
                                    expected instanceof Integer number ? number & mask : expected.equals(true) ? 1 : 0,
                                    actual,
                                    name + values);
                        });
            }
        }
    }

    private static Map<String, Object> expected(int x, int y, int width) {
        int half = 1 << (width - 1);
        int signedX = x < half ? x : x - 2 * half;
        int signedY = y < half ? y : y - 2 * half;
        IntPredicate overflows = value -> value < -half || value >= half;
        Map<String, Object> results = new HashMap<>();
        results.putAll(Map.of("bvadd", x + y, "bvsub", x - y, "bvmul", x * y, "bvcomp", x == y ? 1 : 0));
        results.putAll(Map.of("bvand", x & y, "bvor", x | y, "bvxor", x ^ y));
        results.putAll(Map.of("bvnand", ~(x & y), "bvnor", ~(x | y), "bvxnor", ~(x ^ y)));
        results.putAll(Map.of("bvshl", x << y, "bvlshr", x >> y, "bvashr", signedX >> y));
        results.putAll(Map.of("bvudiv", y == 0 ? -1 : x / y, "bvurem", y == 0 ? x : x % y));
        results.put("bvsdiv", y != 0 ? signedX / signedY : signedX < 0 ? 1 : -1);
        results.put("bvsrem", y == 0 ? x : signedX % signedY);
        results.put("bvsmod", y == 0 ? x : Math.floorMod(signedX, signedY));
        results.putAll(Map.of("bvult", x < y, "bvule", x <= y, "bvugt", x > y, "bvuge", x >= y));
        results.putAll(Map.of("bvslt", signedX < signedY, "bvsle", signedX <= signedY));
        results.putAll(Map.of("bvsgt", signedX > signedY, "bvsge", signedX >= signedY));
        results.putAll(Map.of("bvuaddo", x + y >= 2 * half, "bvusubo", x < y, "bvumulo", x * y >= 2 * half));
        results.put("bvsaddo", overflows.test(signedX + signedY));
        results.put("bvssubo", overflows.test(signedX - signedY));
        results.put("bvsmulo", overflows.test(signedX * signedY));
        results.put("bvsdivo", y != 0 && overflows.test(signedX / signedY));
        return results;
    }

    @ParameterizedTest
    @CsvSource({
        "((_ rotate_left 5) #b0011), #b0110",
        "((_ rotate_right 1) #b0011), #b1001",
        "((_ repeat 3) #b10), #b101010",
        "((_ sign_extend 2) #b10), #b1110",
        "((_ zero_extend 0) #b10), #b10",
        "(concat #b1 #b00 #b1), #x9",
        "(bvneg (_ bv17 4)), #xf",
        "(bvnego #b100), true",
        "(=> false true false), true",
        "(xor true true true), true",
        "(= #b1 #b1 #b0), false",
        "(distinct #b00 #b01 #b00), false",
        "(distinct #b00 #b01 #b10), true",
        "(ite (or false false) true false), false"
    })
    void termsHaveTheirValues(String term, String value) throws InputException {
        assertEquals("unsat", answer("(assert (not (= " + term + " " + value + "))) (check-sat)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "(declare-const m (Array (_ BitVec 2) (_ BitVec 2))); arrays are not supported",
                "(assert (= x (select x x))); arrays (select)",
                "(assert (forall ((y Bool)) y)); quantifiers (forall)",
                "(push 1); incremental solving (push)",
                "(pop 1); incremental solving (pop)",
                "(check-sat) (check-sat); only one check-sat",
                "(check-sat) (assert false); after check-sat",
                "(declare-fun f (Bool) Bool); uninterpreted functions ('f')",
                "(declare-const n Int); not 'Int'",
                "(declare-const x Bool); 'x' is already defined",
                "(declare-const y (_ BitVec 0)); from 1 to 65536 bits",
                "(declare-const y (_ BitVec 99999999999)); limit of 65536 bits",
                "(assert (= x ((_ repeat 65536) x))); from 1 to 65536 bits",
                "(assert x); expected Bool, not (_ BitVec 4)",
                "(assert (bvult x #b1)); 'bvult': expected (_ BitVec 4), not (_ BitVec 1)",
                "(assert (= x 5)); has no width",
                "(assert (= x #b12)); neither a binary",
                "(assert (= x y)); 'y' is not declared",
                "(assert (bvfoo x)); 'bvfoo' is not a function",
                "(assert (= x ((_ extract 4 1) x))); has no bits 4 down to 1",
                "(assert (let ((a true) (a true)) a)); bound twice",
                "(assert (not true); never closed",
                "(assert true)); closes nothing",
                "(assert |true); is not closed",
                "(assert true); without (check-sat)"
            })
    void refusalsNameTheLineAndTheCause(String line, String cause) {
        String message = assertThrows(InputException.class, () -> read("(declare-const x (_ BitVec 4))\n" + line))
                .getMessage();
        assertTrue(message.startsWith("test.smt2:2: ") && message.contains(cause), message);
    }

    @Test
    void deepTermsNeedNoStack() throws InputException {
        int depth = 20_000;
        String sum = "(bvadd #x1 ".repeat(depth) + "x" + ")".repeat(depth);
        String lets = "(let ((x (bvsub x #x3))) ".repeat(depth) + "x" + ")".repeat(depth);
        String script = "(declare-const x (_ BitVec 4)) (assert (= #x5 " + sum + " " + lets + ")) (check-sat)";
        assertTrue(answer(script).contains("#x5"));
    }

    /** Anything but a model that can be solved, or a refusal with a place, fails the test. */
    @Test
    void mutatedScriptsAreSolvedOrRefused() {
        Random random = new Random(5);
        List<String> tokens = List.of(SCRIPT.split("(?<=[ ()\n])|(?=[()])", -1));
        List<String> strangers = List.of("|", "\"", "#", "_", "()", "0", "99999999999", "-1", "\u00e9", "let", "!");
        int solved = 0;
        int tries = 3000;
        for (int attempt = 0; attempt < tries; attempt++) {
            List<String> mutant = new ArrayList<>(tokens);
            for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
                int place = random.nextInt(mutant.size());
                switch (random.nextInt(4)) {
                    case 0 -> mutant.remove(place);
                    case 1 -> mutant.set(place, tokens.get(random.nextInt(tokens.size())));
                    case 2 -> mutant.set(place, strangers.get(random.nextInt(strangers.size())) + " ");
                    default -> Collections.swap(mutant, place, random.nextInt(mutant.size()));
                }
            }
            try {
                answer(String.join("", mutant));
                solved++;
            } catch (InputException refusal) {
                assertTrue(refusal.diagnostic().line() > 0, refusal::getMessage);
            }
        }
        assertTrue(solved > 20 && solved < tries / 2, solved + " were solved");
    }

    private static String answer(String script) throws InputException {
        Model model = read(script);
        Result result = SOLVER.solve(model);
        Legend legend = model.legend().orElseThrow();
        return result.status() == Status.INFEASIBLE
                ? legend.infeasible()
                : legend.solved(result.best().orElseThrow());
    }

    private static Model read(String script) throws InputException {
        byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
        return ModelFiles.read("test.smt2", new ByteArrayInputStream(bytes), new SmtReader(), warning -> {});
    }
}
