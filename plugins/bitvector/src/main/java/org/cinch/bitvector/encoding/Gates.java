package org.cinch.bitvector.encoding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cinch.bitvector.cell.Bit;
import org.cinch.bitvector.cell.Cell;
import org.cinch.bitvector.cell.Logic;
import org.cinch.bitvector.term.Operator;
import org.cinch.mip.constraint.And;
import org.cinch.mip.constraint.Or;
import org.cinch.mip.constraint.Xor;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/** Makes the bits that are functions of others. None is made twice, nor where a known bit will do. */
final class Gates {
    final Bit one;
    final Bit zero;

    private final DraftModel program;
    private final Map<Call, List<Bit>> made = new HashMap<>();

    /** A function, which is a {@link Logic} or an {@link Operator}, with its inputs. */
    private record Call(Enum<?> function, List<Bit> inputs) {}

    Gates(DraftModel program) {
        this.program = program;
        one = new Bit(program.integer(1, 1), true);
        zero = one.not();
    }

    boolean isConstant(Bit bit) {
        return bit.variable().equals(one.variable());
    }

    /** The sum, then the carry. */
    List<Bit> add(Bit first, Bit second, Bit carry) {
        return cell(Logic.ADDER, sorted(List.of(first, second, carry)));
    }

    Bit majority(Bit first, Bit second, Bit third) {
        return cell(Logic.MAJORITY, sorted(List.of(first, second, third))).get(0);
    }

    Bit product(Bit first, Bit second) {
        return cell(Logic.PRODUCT, sorted(List.of(first, second))).get(0);
    }

    Bit choose(Bit condition, Bit ifSet, Bit ifClear) {
        if (!condition.positive()) {
            return choose(condition.not(), ifClear, ifSet);
        } else if (!ifSet.positive()) {
            return choose(condition, ifSet.not(), ifClear.not()).not();
        }
        return cell(Logic.CHOICE, List.of(condition, ifSet, ifClear)).get(0);
    }

    Bit any(List<Bit> bits) {
        return all(negated(bits)).not();
    }

    /** The stock gates take no negations, so each polarity gets its own. */
    Bit all(List<Bit> bits) {
        Set<Bit> distinct = new LinkedHashSet<>(sorted(bits));
        distinct.remove(one);
        if (distinct.contains(zero) || distinct.stream().anyMatch(bit -> distinct.contains(bit.not()))) {
            return zero;
        }
        return product(
                allAlike(distinct.stream().filter(Bit::positive).toList()),
                allAlike(distinct.stream().filter(bit -> !bit.positive()).toList()));
    }

    Bit parity(List<Bit> bits) {
        boolean flipped = false;
        Set<Bit> unpaired = new LinkedHashSet<>();
        for (Bit bit : sorted(bits)) {
            Bit plain = new Bit(bit.variable(), true);
            flipped ^= isConstant(bit) == bit.positive();
            if (!isConstant(bit) && !unpaired.add(plain)) {
                unpaired.remove(plain);
            }
        }
        List<Bit> inputs = List.copyOf(unpaired);
        Bit result = inputs.isEmpty()
                ? zero
                : gate(Operator.PARITY, inputs, output -> {
                    List<Variable> variables = new ArrayList<>(variables(inputs));
                    variables.add(output);
                    return new Xor(variables, false);
                });
        return flipped ? result.not() : result;
    }

    static List<Bit> negated(List<Bit> bits) {
        return bits.stream().map(Bit::not).toList();
    }

    private Bit allAlike(List<Bit> bits) {
        if (bits.isEmpty()) {
            return one;
        }
        return bits.get(0).positive()
                ? gate(Operator.ALL, bits, output -> new And(output, variables(bits)))
                : gate(Operator.ANY, negated(bits), output -> new Or(output, variables(bits)))
                        .not();
    }

    private Bit gate(Operator function, List<Bit> inputs, Function<Variable, Constraint> definition) {
        if (inputs.size() == 1) {
            return inputs.get(0);
        }
        return made.computeIfAbsent(new Call(function, inputs), call -> {
                    Bit output = program.bit();
                    program.add(definition.apply(output.variable()));
                    return List.of(output);
                })
                .get(0);
    }

    private List<Bit> cell(Logic logic, List<Bit> inputs) {
        program.countSteps(1);
        Call call = new Call(logic, inputs);
        List<Bit> outputs = made.get(call);
        if (outputs != null) {
            return outputs;
        }
        outputs = new ArrayList<>();
        boolean isNeeded = false;
        for (int output = 0; output < logic.outputs(); output++) {
            Bit known = equivalent(logic, inputs, output);
            isNeeded |= known == null;
            outputs.add(known == null ? program.bit() : known);
        }
        if (isNeeded) {
            program.add(new Cell(
                    logic, Stream.concat(inputs.stream(), outputs.stream()).toList()));
            made.put(call, outputs);
        }
        return outputs;
    }

    /** The constant or input, negated or not, that an output always equals; null if there is none. */
    private @Nullable Bit equivalent(Logic logic, List<Bit> inputs, int output) {
        // Bit i stands for input i, and the next one for the constant one.
        int mayEqual = (2 << inputs.size()) - 1;
        int mayOppose = mayEqual;
        for (int set = 0; set < 1 << inputs.size(); set++) {
            if (isPossible(inputs, set)) {
                int candidates = set | (1 << inputs.size());
                int agreeing = ((logic.apply(set) >> output) & 1) == 1 ? candidates : ~candidates;
                mayEqual &= agreeing;
                mayOppose &= ~agreeing;
            }
        }
        if ((mayEqual | mayOppose) == 0) {
            return null;
        }
        int chosen = Integer.numberOfTrailingZeros(Integer.highestOneBit(mayEqual | mayOppose));
        Bit bit = chosen == inputs.size() ? one : inputs.get(chosen);
        return (mayEqual & (1 << chosen)) != 0 ? bit : bit.not();
    }

    private boolean isPossible(List<Bit> inputs, int set) {
        for (int pin = 0; pin < inputs.size(); pin++) {
            Bit bit = inputs.get(pin);
            boolean isSet = (set & (1 << pin)) != 0;
            if (isConstant(bit) && isSet != bit.positive()) {
                return false;
            }
            for (int other = 0; other < pin; other++) {
                boolean agree = isSet == ((set & (1 << other)) != 0);
                if (bit.variable().equals(inputs.get(other).variable()) && agree != bit.equals(inputs.get(other))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static List<Variable> variables(List<Bit> bits) {
        return bits.stream().map(Bit::variable).toList();
    }

    private static List<Bit> sorted(List<Bit> bits) {
        List<Bit> sorted = new ArrayList<>(bits);
        sorted.sort(Comparator.comparingInt(bit -> bit.variable().index()));
        return sorted;
    }
}
