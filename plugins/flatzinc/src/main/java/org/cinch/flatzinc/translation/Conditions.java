package org.cinch.flatzinc.translation;

import java.util.List;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.format.InputException;
import org.cinch.model.LinearExpression;

/**
 * The builtins that can be true or false. Each comes plain, with {@code _reif} and with {@code _imp}; the last two have
 * a truth value for one more argument.
 */
record Conditions(Variables variables, Logic logic, Linear linear) {
    private static final String REIFIED = "_reif";
    private static final String HALF_REIFIED = "_imp";
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Returns whether the call is one of these. */
    boolean translate(Call call) throws InputException {
        String name = call.name();
        if (name.endsWith(REIFIED) || name.endsWith(HALF_REIFIED)) {
            name = name.substring(0, name.lastIndexOf('_'));
        }
        String relation = name.substring(name.lastIndexOf('_') + 1);
        switch (name) {
            case "int_eq", "int_ne", "int_le", "int_lt", "int_ge", "int_gt" -> compare(call, relation, Type.INT);
            case "float_eq", "float_ne", "float_le", "float_lt", "float_ge", "float_gt" ->
                compare(call, relation, Type.FLOAT);
            case "bool_eq", "bool_ne" -> compare(call, relation, Type.BOOL);
            case "bool_not" -> compare(call, "ne", Type.BOOL);
            case "bool2int" -> compare(call, "eq", Type.INT);
            case "int2float" -> compare(call, "eq", Type.FLOAT);
            case "int_lin_eq", "int_lin_ne", "int_lin_le", "int_lin_lt", "int_lin_ge", "int_lin_gt" ->
                sum(call, relation, Type.INT);
            case "bool_lin_eq", "bool_lin_ne", "bool_lin_le", "bool_lin_lt", "bool_lin_ge", "bool_lin_gt" ->
                sum(call, relation, Type.INT);
            case "float_lin_eq", "float_lin_ne", "float_lin_le", "float_lin_lt" -> sum(call, relation, Type.FLOAT);
            case "set_in" -> logic.member(variables.operand(call, 0, Type.INT), call.set(1), guards(call, 2));
            case "float_in" ->
                linear.between(
                        variables.operand(call, 0, Type.FLOAT).expression(),
                        call.constant(1, Type.FLOAT),
                        call.constant(2, Type.FLOAT),
                        guards(call, 3));
            default -> {
                return translateLogic(call, name);
            }
        }
        return true;
    }

    private boolean translateLogic(Call call, String name) throws InputException {
        switch (name) {
            case "bool_le" -> logic.or(List.of(truth(call, 0).not(), truth(call, 1)), guards(call, 2));
            case "bool_ge" -> logic.or(List.of(truth(call, 0), truth(call, 1).not()), guards(call, 2));
            case "bool_lt" -> logic.and(List.of(truth(call, 0).not(), truth(call, 1)), guards(call, 2));
            case "bool_gt" -> logic.and(List.of(truth(call, 0), truth(call, 1).not()), guards(call, 2));
            case "bool_or" -> logic.or(List.of(truth(call, 0), truth(call, 1)), gate(call, 2));
            case "bool_and" -> logic.and(List.of(truth(call, 0), truth(call, 1)), gate(call, 2));
            case "bool_xor" -> relate(truth(call, 0).minus(truth(call, 1)), "ne", gate(call, 2));
            case "array_bool_or" -> logic.or(variables.operands(call, 0, Type.BOOL), gate(call, 1));
            case "array_bool_and" -> logic.and(variables.operands(call, 0, Type.BOOL), gate(call, 1));
            case "array_bool_xor" -> logic.odd(variables.operands(call, 0, Type.BOOL), gate(call, 1));
            case "bool_clause" -> {
                List<Operand> literals = variables.operands(call, 0, Type.BOOL);
                literals.addAll(Logic.negated(variables.operands(call, 1, Type.BOOL)));
                logic.or(literals, guards(call, 2));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void compare(Call call, String relation, Type type) throws InputException {
        Guards guards = guards(call, 2);
        relate(variables.operand(call, 0, type).minus(variables.operand(call, 1, type)), relation, guards);
    }

    private void sum(Call call, String relation, Type type) throws InputException {
        Guards guards = guards(call, 3);
        call.requireSameLength(0, 1);
        double[] coefficients = call.constants(0, type);
        List<Operand> operands = variables.operands(call, 1, type);
        Operand side = variables.operand(call, 2, type);
        LinearExpression.Builder sum = side.addTo(LinearExpression.builder(), -1);
        double constants = Math.abs(side.offset());
        double weights = 0;
        for (int position = 0; position < coefficients.length; position++) {
            operands.get(position).addTo(sum, coefficients[position]);
            constants +=
                    Math.abs(coefficients[position] * operands.get(position).offset());
            weights += Math.abs(coefficients[position]);
        }
        if (type == Type.INT && Math.max(constants, weights) >= Linear.EXACT) {
            throw call.error("has constants whose sum is beyond the exact range");
        }
        relate(sum.build(), relation, guards);
    }

    /** Compares an expression with zero. */
    private void relate(LinearExpression difference, String relation, Guards guards) {
        switch (relation) {
            case "eq" -> linear.equal(difference, guards);
            case "ne" -> linear.equal(difference, guards.negated());
            case "le" -> linear.between(difference, -INFINITY, 0, guards);
            case "gt" -> linear.between(difference, -INFINITY, 0, guards.negated());
            case "ge" -> linear.between(difference, 0, INFINITY, guards);
            case "lt" -> linear.between(difference, 0, INFINITY, guards.negated());
            default -> throw new IllegalStateException(relation);
        }
    }

    /** The guards of a condition with so many arguments of its own. */
    private Guards guards(Call call, int arity) throws InputException {
        boolean isPlain = !call.name().endsWith(REIFIED) && !call.name().endsWith(HALF_REIFIED);
        call.requireSize(isPlain ? arity : arity + 1);
        return gate(call, arity);
    }

    /** Likewise for a gate, which is reified by one more argument even without a suffix. */
    private Guards gate(Call call, int arity) throws InputException {
        if (call.size() == arity
                && !call.name().endsWith(REIFIED)
                && !call.name().endsWith(HALF_REIFIED)) {
            return Guards.ALWAYS;
        }
        call.requireSize(arity + 1);
        Operand literal = truth(call, arity);
        return call.name().endsWith(HALF_REIFIED) ? Guards.implying(literal) : Guards.equivalentTo(literal);
    }

    private Operand truth(Call call, int position) throws InputException {
        return variables.operand(call, position, Type.BOOL);
    }
}
