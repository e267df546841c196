package org.cinch.bitvector.encoding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cinch.bitvector.cell.Bit;

/** Builds adders, multipliers, dividers and comparators. A register is a list of bits, the lowest first. */
final class Arithmetic {
    private final Gates gates;
    private final WordEncoding words;

    /** The bits of a sum, and the carries into each of them and out of the last. */
    private record Sum(List<Bit> bits, List<Bit> carries) {}

    /** The results of an unsigned division. */
    record Division(List<Bit> quotient, List<Bit> remainder) {}

    Arithmetic(Gates gates, WordEncoding words) {
        this.gates = gates;
        this.words = words;
    }

    List<Bit> add(List<Bit> x, List<Bit> y, Bit carry) {
        Sum sum = ripple(x, y, carry);
        words.addition(x, y, sum.bits, sum.carries);
        return sum.bits;
    }

    List<Bit> subtract(List<Bit> x, List<Bit> y) {
        return add(x, Gates.negated(y), gates.one);
    }

    /** Adds one row of partial products for each bit of the factor that has more constant bits. */
    List<Bit> multiply(List<Bit> x, List<Bit> y) {
        if (x.stream().filter(gates::isConstant).count()
                > y.stream().filter(gates::isConstant).count()) {
            return multiply(y, x);
        }
        List<Bit> result = new ArrayList<>(Collections.nCopies(x.size(), gates.zero));
        for (int row = 0; row < y.size(); row++) {
            Bit carry = gates.zero;
            for (int column = row; column < x.size() && !y.get(row).equals(gates.zero); column++) {
                List<Bit> outputs =
                        gates.add(result.get(column), gates.product(x.get(column - row), y.get(row)), carry);
                result.set(column, outputs.get(0));
                carry = outputs.get(1);
            }
        }
        words.multiplication(x, y, result);
        return result;
    }

    /** Restoring division. A divisor of zero always fits, which gives the results that SMT-LIB prescribes. */
    Division divide(List<Bit> x, List<Bit> y) {
        List<Bit> quotient = new ArrayList<>(x);
        List<Bit> remainder = new ArrayList<>();
        Bit[] isShort = new Bit[y.size() + 1];
        isShort[y.size()] = gates.one;
        for (int length = y.size() - 1; length > 0; length--) {
            isShort[length] = gates.product(isShort[length + 1], y.get(length).not());
        }
        for (int length = 1; length <= x.size(); length++) {
            remainder.add(0, x.get(x.size() - length));
            Sum difference = ripple(remainder, Gates.negated(y.subList(0, length)), gates.one);
            Bit fits = gates.product(isShort[length], difference.carries.get(length));
            quotient.set(x.size() - length, fits);
            for (int position = 0; position < length; position++) {
                remainder.set(position, gates.choose(fits, difference.bits.get(position), remainder.get(position)));
            }
        }
        return new Division(quotient, remainder);
    }

    Bit less(List<Bit> x, List<Bit> y) {
        List<Bit> borrows = new ArrayList<>(List.of(gates.zero));
        for (int position = 0; position < x.size(); position++) {
            borrows.add(gates.majority(x.get(position).not(), y.get(position), borrows.get(position)));
        }
        words.comparison(x, y, borrows);
        return borrows.get(x.size());
    }

    Bit equal(List<Bit> x, List<Bit> y) {
        List<Bit> differences = new ArrayList<>();
        for (int position = 0; position < x.size(); position++) {
            differences.add(gates.parity(List.of(x.get(position), y.get(position))));
        }
        Bit equal = gates.any(differences).not();
        words.equalIf(equal, x, y);
        return equal;
    }

    private Sum ripple(List<Bit> x, List<Bit> y, Bit carry) {
        Sum sum = new Sum(new ArrayList<>(), new ArrayList<>(List.of(carry)));
        for (int position = 0; position < x.size(); position++) {
            List<Bit> outputs = gates.add(x.get(position), y.get(position), sum.carries.get(position));
            sum.bits.add(outputs.get(0));
            sum.carries.add(outputs.get(1));
        }
        return sum;
    }
}
