package org.cinch.bitvector.smtlib;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.cinch.bitvector.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the logic, in terms of circuit operations. Arguments that don't fit are refused with {@link
 * IllegalArgumentException}.
 */
final class Theory {
    private Theory() {}

    /** The value of a function that has no indices, or null if the logic has none of that name. */
    static @Nullable Value apply(String name, List<Value> arguments) {
        return switch (name) {
            case "not" ->
                Value.truth(exactly(1, arguments).get(0).as(Sort.BOOLEAN).not());
            case "and" -> Value.truth(fold(truths(arguments), Term::and));
            case "or" -> Value.truth(fold(truths(arguments), Term::or));
            case "xor" -> Value.truth(fold(truths(arguments), Term::xor));
            case "=>" -> Value.truth(implication(truths(arguments)));
            case "=" -> Value.truth(allEqual(alike(arguments)));
            case "distinct" -> Value.truth(allDistinct(alike(arguments)));
            case "ite" -> choice(exactly(3, arguments));
            case "concat" -> Value.vector(fold(vectors(arguments), Term::concat));
            case "bvand" -> Value.vector(fold(vectors(arguments), Term::and));
            case "bvor" -> Value.vector(fold(vectors(arguments), Term::or));
            case "bvxor" -> Value.vector(fold(vectors(arguments), Term::xor));
            case "bvadd" -> Value.vector(fold(vectors(arguments), Term::plus));
            case "bvsub" -> Value.vector(fold(vectors(arguments), Term::minus));
            case "bvmul" -> Value.vector(fold(vectors(arguments), Term::times));
            case "bvnot" -> Value.vector(only(arguments).not());
            case "bvneg" -> Value.vector(only(arguments).negated());
            case "bvnego" -> Value.truth(isLeast(only(arguments)));
            default -> applyToPair(name, arguments);
        };
    }

    /** The value of a function such as {@code (_ extract 7 0)}, or null if the logic has none of that name. */
    static @Nullable Value applyIndexed(String name, List<SExpression> indices, List<Value> arguments) {
        UnaryOperator<Term> function = switch (name) {
            case "extract" ->
                x -> x.bits(
                        exactly(2, indices, "indices").get(0).size(),
                        indices.get(1).size());
            case "zero_extend" -> x -> x.zeroExtend(x.width() + index(indices).size());
            case "sign_extend" -> x -> x.signExtend(x.width() + index(indices).size());
            case "repeat" -> x -> fold(Collections.nCopies(index(indices).size(), x), Term::concat);
            case "rotate_left" -> x -> rotateRight(x, index(indices).numeral().negate());
            case "rotate_right" -> x -> rotateRight(x, index(indices).numeral());
            default -> null;
        };
        return function == null ? null : Value.vector(function.apply(only(arguments)));
    }

    private static @Nullable Value applyToPair(String name, List<Value> arguments) {
        BinaryOperator<Term> predicate = predicate(name);
        BinaryOperator<Term> function = predicate != null ? predicate : function(name);
        if (function == null) {
            return null;
        }
        Value first = exactly(2, arguments).get(0);
        return new Value(function.apply(first.asVector(), arguments.get(1).as(first.sort())), predicate != null);
    }

    private static @Nullable BinaryOperator<Term> function(String name) {
        return switch (name) {
            case "bvnand" -> (x, y) -> x.and(y).not();
            case "bvnor" -> (x, y) -> x.or(y).not();
            case "bvxnor" -> (x, y) -> x.xor(y).not();
            case "bvcomp" -> Term::equalTo;
            case "bvudiv" -> Term::dividedBy;
            case "bvurem" -> Term::remainder;
            case "bvsdiv" ->
                (x, y) -> negatedIf(x.sign().xor(y.sign()), magnitude(x).dividedBy(magnitude(y)));
            case "bvsrem" -> Theory::signedRemainder;
            case "bvsmod" -> Theory::signedModulus;
            case "bvshl" -> Term::shiftLeft;
            case "bvlshr" -> Term::shiftRight;
            case "bvashr" -> Term::signedShiftRight;
            default -> null;
        };
    }

    private static @Nullable BinaryOperator<Term> predicate(String name) {
        return switch (name) {
            case "bvult" -> Term::lessThan;
            case "bvule" -> (x, y) -> y.lessThan(x).not();
            case "bvugt" -> (x, y) -> y.lessThan(x);
            case "bvuge" -> (x, y) -> x.lessThan(y).not();
            case "bvslt" -> Term::signedLessThan;
            case "bvsle" -> (x, y) -> y.signedLessThan(x).not();
            case "bvsgt" -> (x, y) -> y.signedLessThan(x);
            case "bvsge" -> (x, y) -> x.signedLessThan(y).not();
            case "bvuaddo" -> (x, y) -> x.plus(y).lessThan(x);
            case "bvusubo" -> Term::lessThan;
            case "bvumulo" -> (x, y) -> overflows(x, y, Term::times, Term::zeroExtend, 2 * x.width());
            case "bvsaddo" -> (x, y) -> overflows(x, y, Term::plus, Term::signExtend, x.width() + 1);
            case "bvssubo" -> (x, y) -> overflows(x, y, Term::minus, Term::signExtend, x.width() + 1);
            case "bvsmulo" -> (x, y) -> overflows(x, y, Term::times, Term::signExtend, 2 * x.width());
            case "bvsdivo" -> (x, y) -> isLeast(x).and(y.all());
            default -> null;
        };
    }

    /** Whether an operation gives another result in a width that is sure to hold it. */
    private static Term overflows(
            Term x, Term y, BinaryOperator<Term> operation, BiFunction<Term, Integer, Term> extension, int width) {
        Term wide = operation.apply(extension.apply(x, width), extension.apply(y, width));
        return wide.equalTo(extension.apply(wide.bits(x.width() - 1, 0), width)).not();
    }

    private static Term isLeast(Term x) {
        return x.equalTo(x.terms().constant(BigInteger.ONE.shiftLeft(x.width() - 1), x.width()));
    }

    /** It has the sign of the dividend. */
    private static Term signedRemainder(Term x, Term y) {
        return negatedIf(x.sign(), magnitude(x).remainder(magnitude(y)));
    }

    /** It has the sign of the divisor. */
    private static Term signedModulus(Term x, Term y) {
        Term isInexact = magnitude(x).remainder(magnitude(y)).any();
        Term remainder = signedRemainder(x, y);
        return x.sign().xor(y.sign()).and(isInexact).choose(remainder.plus(y), remainder);
    }

    private static Term magnitude(Term x) {
        return negatedIf(x.sign(), x);
    }

    private static Term negatedIf(Term condition, Term x) {
        return condition.choose(x.negated(), x);
    }

    private static Term rotateRight(Term x, BigInteger distance) {
        int split = distance.mod(BigInteger.valueOf(x.width())).intValueExact();
        return split == 0 ? x : x.bits(split - 1, 0).concat(x.bits(x.width() - 1, split));
    }

    private static Value choice(List<Value> arguments) {
        Value ifSet = arguments.get(1);
        Term condition = arguments.get(0).as(Sort.BOOLEAN);
        return new Value(condition.choose(ifSet.term(), arguments.get(2).as(ifSet.sort())), ifSet.isBoolean());
    }

    /** It associates to the right. */
    private static Term implication(List<Term> terms) {
        return fold(terms.subList(0, terms.size() - 1), Term::and).implies(terms.get(terms.size() - 1));
    }

    private static Term allEqual(List<Term> terms) {
        return fold(terms.stream().skip(1).map(terms.get(0)::equalTo).toList(), Term::and);
    }

    private static Term allDistinct(List<Term> terms) {
        Set<Term> equations = new LinkedHashSet<>();
        List<Term> different = List.copyOf(new LinkedHashSet<>(terms));
        if (different.size() < terms.size()) {
            return terms.get(0).terms().constant(0, 1);
        }
        for (int second = 1; second < different.size(); second++) {
            for (int first = 0; first < second; first++) {
                equations.add(different.get(first).equalTo(different.get(second)));
            }
        }
        return fold(List.copyOf(equations), Term::or).not();
    }

    private static Term fold(List<Term> terms, BinaryOperator<Term> operation) {
        return terms.stream()
                .reduce(operation)
                .orElseThrow(() -> new IllegalArgumentException("there are too few operands"));
    }

    private static List<Term> alike(List<Value> arguments) {
        if (arguments.size() < 2) {
            throw new IllegalArgumentException("there are too few operands");
        }
        return arguments.stream()
                .map(value -> value.as(arguments.get(0).sort()))
                .toList();
    }

    private static List<Term> truths(List<Value> arguments) {
        return arguments.stream().map(value -> value.as(Sort.BOOLEAN)).toList();
    }

    private static List<Term> vectors(List<Value> arguments) {
        return arguments.stream().map(Value::asVector).toList();
    }

    private static Term only(List<Value> arguments) {
        return exactly(1, arguments).get(0).asVector();
    }

    private static SExpression index(List<SExpression> indices) {
        return exactly(1, indices, "indices").get(0);
    }

    static List<Value> exactly(int count, List<Value> arguments) {
        return exactly(count, arguments, "operands");
    }

    private static <T> List<T> exactly(int count, List<T> given, String what) {
        if (given.size() != count) {
            throw new IllegalArgumentException("the number of " + what + " must be " + count + ", not " + given.size());
        }
        return given;
    }
}
