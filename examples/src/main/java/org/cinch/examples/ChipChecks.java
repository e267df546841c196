package org.cinch.examples;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cinch.bitvector.Circuit;
import org.cinch.bitvector.Verdict;
import org.cinch.bitvector.term.Term;

/** Checks an ALU that has a planted bug, and the accumulator of Achterberg 2007, example 13.2. */
public final class ChipChecks {
    private static final int WIDTH = 40;
    private static final int ADD = 0;
    private static final int SUBTRACT = 1;
    private static final int MULTIPLY = 2;
    private static final int MINIMUM = 3;

    private ChipChecks() {}

    /** Prints the verdict on each property. */
    public static void main(String[] arguments) {
        checkAlu().forEach(System.out::println);
        checkAccumulator().forEach(System.out::println);
    }

    static List<String> checkAlu() {
        Circuit circuit = new Circuit();
        Term opcode = circuit.input("opcode", 2);
        Term a = circuit.input("a", WIDTH);
        Term b = circuit.input("b", WIDTH);
        Term result = alu(opcode, a, b);
        return List.of(
                report("add", circuit.check(opcode.equalTo(ADD).implies(result.equalTo(a.plus(b))))),
                report("subtract", circuit.check(opcode.equalTo(SUBTRACT).implies(result.equalTo(a.minus(b))))),
                report("multiply", circuit.check(opcode.equalTo(MULTIPLY).implies(result.equalTo(a.times(b))))),
                report(
                        "minimum",
                        circuit.check(opcode.equalTo(MINIMUM)
                                .implies(a.signedLessThan(result).not())),
                        a,
                        b));
    }

    /** One adder serves three operations, and the multiplier works on magnitudes. */
    private static Term alu(Term opcode, Term a, Term b) {
        Term inverts = opcode.bits(0, 0);
        Term sum = a.plus(b.xor(inverts.signExtend(WIDTH))).plus(inverts.zeroExtend(WIDTH));
        Term unsigned = negatedIf(a.sign(), a).times(negatedIf(b.sign(), b));
        Term product = negatedIf(a.sign().xor(b.sign()), unsigned);
        // The bug: the sign of a - b says which is smaller only if the difference does not overflow.
        Term minimum = sum.sign().choose(a, b);
        return opcode.bits(1, 1).choose(inverts.choose(minimum, product), sum);
    }

    private static Term negatedIf(Term condition, Term value) {
        return condition.choose(value.negated(), value);
    }

    /** Two accumulators get the same two inputs in opposite orders. They agree unless they are reset in between. */
    static List<String> checkAccumulator() {
        Circuit circuit = new Circuit();
        Accumulator one = Accumulator.in(circuit, "one");
        Accumulator two = Accumulator.in(circuit, "two");
        Term swapped = circuit.at(0, one.init.and(two.init))
                .and(circuit.at(0, one.x).equalTo(circuit.at(1, two.x)))
                .and(circuit.at(1, one.x).equalTo(circuit.at(0, two.x)));
        Term agree = circuit.at(1, one.y.equalTo(two.y));
        Term isReset = circuit.at(1, one.init.or(two.init));
        Verdict careless = circuit.check(swapped.implies(agree));
        Verdict careful = circuit.check(swapped.and(isReset.not()).implies(agree));
        return List.of(
                report("commutes", careless, circuit.at(1, one.init), circuit.at(1, two.init)),
                report("commutes without a reset", careful));
    }

    private record Accumulator(Term init, Term x, Term y) {
        static Accumulator in(Circuit circuit, String name) {
            Term init = circuit.input(name + ".init", 1);
            Term x = circuit.input(name + ".x", WIDTH);
            Term previous = circuit.register(name + ".previous", WIDTH);
            Term y = init.choose(x, previous.plus(x));
            circuit.setNext(previous, y);
            return new Accumulator(init, x, y);
        }
    }

    private static String report(String property, Verdict verdict, Term... shown) {
        if (verdict instanceof Verdict.Counterexample example) {
            return Stream.of(shown)
                    .map(term -> term + " = 0x" + example.value(term).toString(16))
                    .collect(Collectors.joining(", ", property + ": fails for ", ""));
        }
        return property + (verdict instanceof Verdict.Proof ? ": proved" : ": unknown");
    }
}
