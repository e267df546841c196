package org.cinch.ampl;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** An expression as records, with its value at one point by the definitions of its operators. */
record Tree(List<List<Object>> records, double value) {
    private static final double LARGEST = 30;

    /** How far the operators go. */
    enum Kind {
        PIECEWISE_LINEAR,
        QUADRATIC,
        NONLINEAR
    }

    /** A function of one argument, and a range in which it is well conditioned. */
    private record Curve(int code, DoubleUnaryOperator function, double from, double to) {}

    private static final List<Curve> CURVES = List.of(
            new Curve(37, Math::tanh, -5, 5),
            new Curve(38, Math::tan, -1.3, 1.3),
            new Curve(39, Math::sqrt, 0.1, LARGEST),
            new Curve(40, Math::sinh, -3, 3),
            new Curve(41, Math::sin, -LARGEST, LARGEST),
            new Curve(42, Math::log10, 0.1, LARGEST),
            new Curve(43, Math::log, 0.1, LARGEST),
            new Curve(44, Math::exp, -LARGEST, 3),
            new Curve(45, Math::cosh, -3, 3),
            new Curve(46, Math::cos, -LARGEST, LARGEST),
            new Curve(47, x -> Math.log((1 + x) / (1 - x)) / 2, -0.9, 0.9),
            new Curve(50, x -> Math.signum(x) * Math.log(Math.abs(x) + Math.hypot(x, 1)), -LARGEST, LARGEST),
            new Curve(52, x -> Math.log(x + Math.sqrt(x * x - 1)), 1.1, LARGEST));

    static Tree variable(int index, double value) {
        return new Tree(List.of(List.of('v', index)), value);
    }

    /** Short and long constants are written only in binary. */
    static Tree constant(Random random, boolean binary) {
        int whole = random.nextInt(7) - 3;
        return switch (binary ? random.nextInt(3) : 0) {
            case 1 -> new Tree(List.of(List.of('s', (short) whole)), whole);
            case 2 -> new Tree(List.of(List.of('l', whole)), whole);
            default -> number(whole + random.nextInt(10) / 10.0);
        };
    }

    static Tree draw(Random random, Kind kind, int depth, List<Tree> variables, boolean binary) {
        Tree variable = variables.get(random.nextInt(variables.size()));
        if (depth == 0) {
            return random.nextInt(4) == 0 ? constant(random, binary) : variable;
        }
        Tree a = draw(random, kind, depth - 1, variables, binary);
        Tree b = draw(random, kind, random.nextInt(depth), variables, binary);
        Tree c = constant(random, binary);
        Tree tree = switch (random.nextInt(kind == Kind.NONLINEAR ? 24 : kind == Kind.QUADRATIC ? 9 : 12)) {
            case 0 -> of(0, a.value + b.value, a, b);
            case 1 -> of(1, a.value - b.value, a, b);
            case 2 -> of(2, c.value * a.value, c, a);
            case 3 -> of(2, a.value * c.value, a, c);
            case 4 -> of(3, a.value / c.value, a, c);
            case 5 -> of(16, -a.value, a);
            case 6 -> of(54, a.value + b.value + variable.value, a, b, variable);
            case 7, 8 -> kind == Kind.QUADRATIC ? of(0, a.value + c.value, a, c) : of(15, Math.abs(a.value), a);
            case 9 ->
                random.nextBoolean()
                        ? of(11, Math.min(a.value, Math.min(b.value, c.value)), a, b, c)
                        : of(12, Math.max(a.value, b.value), a, b);
            case 10 -> of(6, Math.max(0, a.value - b.value), a, b);
            case 11 -> piecewiseLinear(random, variable);
            case 12 -> product(a, b);
            case 13 -> Math.abs(b.value) > 0.1 ? of(3, a.value / b.value, a, b) : a;
            case 14 -> a.value > 0.1 && Math.abs(b.value) > 0.1 ? of(5, Math.pow(a.value, b.value), a, b) : a;
            case 15 -> of(5, Math.pow(a.value, 3), a, number(3));
            default -> curve(random, a);
        };
        return Math.abs(tree.value) <= LARGEST ? tree : variable;
    }

    static Tree product(Tree a, Tree b) {
        return of(2, a.value * b.value, a, b);
    }

    static Tree square(Tree a) {
        return of(5, a.value * a.value, a, number(2));
    }

    static Tree of(int code, double value, Tree... operands) {
        List<List<Object>> records = new ArrayList<>(List.of(List.of('o', code)));
        if (code == 11 || code == 12 || code == 54) {
            records.add(List.of(operands.length));
        }
        for (Tree operand : operands) {
            records.addAll(operand.records);
        }
        return new Tree(records, value);
    }

    static Tree number(double value) {
        return new Tree(List.of(List.of('n', value)), value);
    }

    private static Tree curve(Random random, Tree argument) {
        List<Curve> defined = CURVES.stream()
                .filter(curve -> curve.from <= argument.value && argument.value <= curve.to)
                .toList();
        Curve curve = defined.get(random.nextInt(defined.size()));
        return of(curve.code, curve.function.applyAsDouble(argument.value), argument);
    }

    /**
     * The integral of the slopes from zero to the variable's value. Values between zero and the breakpoint to its left
     * are avoided: AMPL's library of 2019 gives them the slope beyond that breakpoint, and so a jump at zero.
     */
    private static Tree piecewiseLinear(Random random, Tree variable) {
        int pieces = 2 + random.nextInt(3);
        List<List<Object>> records = new ArrayList<>(List.of(List.of('o', 64), List.of(pieces)));
        double value = 0;
        double from = Double.NEGATIVE_INFINITY;
        for (int piece = 0; piece < pieces; piece++) {
            double slope = random.nextInt(7) - 3;
            double to = piece == pieces - 1 ? Double.POSITIVE_INFINITY : Math.max(from, -3) + 0.5 + random.nextInt(3);
            if (Double.isFinite(from) && from < variable.value && variable.value < 0 && to > 0) {
                return variable;
            }
            records.add(List.of('n', slope));
            if (piece < pieces - 1) {
                records.add(List.of('n', to));
            }
            value += slope * (Math.max(from, Math.min(to, variable.value)) - Math.max(from, Math.min(to, 0)));
            from = to;
        }
        records.addAll(variable.records);
        return new Tree(records, value);
    }
}
