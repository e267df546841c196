package org.cinch.ampl.nl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cinch.format.InputException;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/** Reads expressions, which are written in prefix order. */
final class TreeParser {
    private static final int PIECEWISE_LINEAR = 64;

    private final Tokens tokens;
    private final Header header;
    private final IntHashSet defined = new IntHashSet();

    /** An operation that still lacks operands. */
    private record Open(Operator operator, int arity, List<ExpressionNode> operands) {}

    TreeParser(Header header) {
        this.header = header;
        tokens = header.body;
    }

    /** Lets later expressions use a defined variable. Returns false if they already may. */
    boolean define(int index) {
        return defined.add(index);
    }

    ExpressionNode expression() throws InputException {
        Deque<Open> open = new ArrayDeque<>();
        while (true) {
            ExpressionNode node = next(open);
            while (node != null) {
                Open parent = open.peek();
                if (parent == null) {
                    return node;
                }
                parent.operands.add(node);
                node = parent.operands.size() < parent.arity
                        ? null
                        : new ExpressionNode.Operation(open.pop().operator, List.copyOf(parent.operands));
            }
        }
    }

    /** The variable whose number is the next field. */
    ExpressionNode reference() throws InputException {
        int index = tokens.integer("a variable's number", 0, (long) header.variables + header.definitions);
        if (index >= header.variables && !defined.contains(index)) {
            throw tokens.error("defined variable " + index + " is used before its V segment");
        }
        return new ExpressionNode.Reference(index);
    }

    /** Either a whole subtree, or nothing if an operation has been opened instead. */
    private @Nullable ExpressionNode next(Deque<Open> open) throws InputException {
        int key = tokens.key();
        if (key == 'v') {
            return reference();
        } else if (key == 'f' || key == 'h') {
            throw tokens.error((key == 'f' ? "imported functions" : "strings") + " are not supported");
        } else if (key != 'o') {
            return new ExpressionNode.Constant(constant(key, "an operator, a variable or a number"));
        }
        int code = tokens.operatorCode();
        if (code == PIECEWISE_LINEAR) {
            return piecewiseLinear();
        }
        Operator operator = Operator.of(code);
        if (operator == null) {
            throw tokens.error("the operator '" + Operator.nameOfUnsupported(code) + "' is not supported");
        }
        int arity = operator.arity == Operator.LISTED ? size("the number of operands", 1) : operator.arity;
        open.push(new Open(operator, arity, new ArrayList<>()));
        return null;
    }

    /** Slopes alternate with breakpoints, and the value at zero is zero. Each bend becomes a multiple of a ramp. */
    private ExpressionNode piecewiseLinear() throws InputException {
        int pieces = size("the number of slopes", 2);
        DoubleArrayList slopes = DoubleArrayList.newListWith(constant(tokens.key(), "a slope"));
        DoubleArrayList breakpoints = new DoubleArrayList();
        while (slopes.size() < pieces) {
            double breakpoint = constant(tokens.key(), "a breakpoint");
            if (breakpoints.notEmpty() && breakpoint < breakpoints.getLast()) {
                throw tokens.error("the breakpoints of a piecewise-linear term must not fall");
            }
            breakpoints.add(breakpoint);
            slopes.add(constant(tokens.key(), "a slope"));
        }
        int key = tokens.key();
        if (key != 'v') {
            throw tokens.unexpected(key, "the variable of a piecewise-linear term");
        }
        ExpressionNode argument = reference();
        List<ExpressionNode> terms = new ArrayList<>();
        terms.add(ExpressionNode.of(Operator.TIMES, new ExpressionNode.Constant(slopes.get(0)), argument));
        for (int bend = 0; bend < breakpoints.size(); bend++) {
            double change = slopes.get(bend + 1) - slopes.get(bend);
            ExpressionNode ramp =
                    ExpressionNode.of(Operator.LESS, argument, new ExpressionNode.Constant(breakpoints.get(bend)));
            terms.add(ExpressionNode.of(Operator.TIMES, new ExpressionNode.Constant(change), ramp));
            terms.add(new ExpressionNode.Constant(change * Math.min(0, breakpoints.get(bend))));
        }
        return new ExpressionNode.Operation(Operator.SUM, terms);
    }

    private int size(String shape, int least) throws InputException {
        tokens.begin();
        return tokens.integer(shape, least, Integer.MAX_VALUE);
    }

    private double constant(int key, String shape) throws InputException {
        return switch (key) {
            case 'n' -> tokens.finite("a constant");
            case 'l' -> tokens.integer("a whole constant");
            case 's' -> tokens.shortInteger("a whole constant");
            default -> throw tokens.unexpected(key, shape);
        };
    }
}
