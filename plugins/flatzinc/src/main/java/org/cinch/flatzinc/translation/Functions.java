package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.Operation;
import org.cinch.cp.constraint.Power;
import org.cinch.cp.constraint.Product;
import org.cinch.cp.constraint.Quotient;
import org.cinch.cp.constraint.Remainder;
import org.cinch.cp.constraint.Table;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.format.InputException;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.model.Box;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The builtins that define one of their arguments by the others. */
record Functions(Model model, Variables variables, Logic logic, Linear linear) implements Box {
    /** The most values of an integer by which a float may be multiplied or divided. */
    private static final int MOST_CASES = 1000;

    /** Returns whether the call is one of these. */
    boolean translate(Call call) throws InputException {
        Type type = call.name().contains("float") ? Type.FLOAT : Type.INT;
        switch (call.name()) {
            case "int_plus", "float_plus" -> {
                List<Operand> all = arguments(call, 3, type);
                linear.equal(all.get(2).minus(all.get(0)).minus(all.get(1).expression()), Guards.ALWAYS);
            }
            case "int_abs", "float_abs" -> {
                List<Operand> all = arguments(call, 2, type);
                model.add(new Abs(variables.plain(all.get(1)), all.get(0).expression()));
            }
            case "int_max", "int_min", "float_max", "float_min" -> {
                List<Operand> all = arguments(call, 3, type);
                extremum(all.get(2), all.subList(0, 2), call.name().endsWith("max"));
            }
            case "array_int_maximum", "array_int_minimum", "array_float_maximum", "array_float_minimum" -> {
                call.requireSize(2);
                extremum(
                        variables.operand(call, 0, type),
                        variables.operands(call, 1, type),
                        call.name().endsWith("maximum"));
            }
            case "int_times", "int_div", "int_mod", "int_pow", "int_pow_fixed" -> operation(call);
            case "float_times" -> floatProduct(call);
            case "float_div" -> floatQuotient(call);
            case "array_bool_element",
                    "array_int_element",
                    "array_float_element",
                    "array_var_bool_element",
                    "array_var_int_element",
                    "array_var_float_element" -> {
                call.requireSize(3);
                element(
                        variables.operand(call, 0, Type.INT),
                        variables.operands(call, 1, type),
                        variables.operand(call, 2, type),
                        type);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private List<Operand> arguments(Call call, int count, Type type) throws InputException {
        call.requireSize(count);
        List<Operand> all = new ArrayList<>(count);
        for (int position = 0; position < count; position++) {
            all.add(variables.operand(call, position, type));
        }
        return all;
    }

    private void extremum(Operand result, List<Operand> operands, boolean isMaximum) {
        if (operands.isEmpty()) {
            logic.contradiction();
        } else if (isTruthValue(result) && operands.stream().allMatch(Functions::isTruthValue)) {
            logic.or(
                    isMaximum ? operands : Logic.negated(operands),
                    Guards.equivalentTo(isMaximum ? result : result.not()));
        } else {
            List<LinearExpression> expressions =
                    operands.stream().map(Operand::expression).toList();
            Variable variable = variables.plain(result);
            model.add(isMaximum ? new Max(variable, expressions) : new Min(variable, expressions));
        }
    }

    private void operation(Call call) throws InputException {
        List<Operand> all = arguments(call, 3, Type.INT);
        if (call.name().equals("int_times") && all.stream().allMatch(Functions::isTruthValue)) {
            logic.and(all.subList(0, 2), Guards.equivalentTo(all.get(2)));
            return;
        }
        Variable left = variables.plain(all.get(0));
        Variable right = variables.plain(all.get(1));
        Variable result = variables.plain(all.get(2));
        Operation operation = switch (call.name()) {
            case "int_times" -> new Product(result, left, right);
            case "int_div" -> new Quotient(result, left, right);
            case "int_mod" -> new Remainder(result, left, right);
            default -> new Power(result, left, right);
        };
        operation.simplify(this).orElse(List.of(operation)).forEach(model::add);
    }

    private void floatProduct(Call call) throws InputException {
        List<Operand> all = arguments(call, 3, Type.FLOAT);
        int fewer = valueCount(all.get(0)) <= valueCount(all.get(1)) ? 0 : 1;
        multiplyByCases(call, all.get(fewer), all.get(1 - fewer), all.get(2));
    }

    private void floatQuotient(Call call) throws InputException {
        List<Operand> all = arguments(call, 3, Type.FLOAT);
        multiplyByCases(call, all.get(1), all.get(2), all.get(0));
        linear.equal(all.get(1).expression(), Guards.ALWAYS.negated());
    }

    /** A product is linear for each value of a factor. */
    private void multiplyByCases(Call call, Operand factor, Operand other, Operand product) throws InputException {
        double count = valueCount(factor);
        if (count > MOST_CASES) {
            throw call.error(
                    "is not linear here: the divisor, or a factor, must be a constant or an integer with at most "
                            + MOST_CASES + " values");
        }
        for (int step = 0; step < count; step++) {
            double value = factor.lower() + step;
            LinearExpression difference = other.expression().times(value).minus(product.expression());
            linear.equal(difference, Guards.implying(count == 1 ? Operand.TRUE : hasValue(factor, (long) value)));
        }
    }

    private static double valueCount(Operand operand) {
        Variable variable = operand.variable();
        return variable == null || variable.isInteger()
                ? operand.upper() - operand.lower() + 1
                : Double.POSITIVE_INFINITY;
    }

    private Operand hasValue(Operand integer, long value) {
        Operand truth = variables.newTruthValue();
        logic.member(integer, ValueSet.of(value), Guards.equivalentTo(truth));
        return truth;
    }

    private void element(Operand index, List<Operand> entries, Operand result, Type type) {
        logic.member(index, ValueSet.range(1, entries.size()), Guards.ALWAYS);
        Variable selector = index.variable();
        if (selector == null || entries.isEmpty()) {
            if (index.offset() >= 1 && index.offset() <= entries.size()) {
                linear.equal(result.minus(entries.get((int) index.offset() - 1)), Guards.ALWAYS);
            }
            return;
        } else if (type == Type.FLOAT) {
            floatElement(index, entries, result);
            return;
        }
        // The entries go by the values of the index's own variable, which needs no copy then.
        List<Operand> ordered = new ArrayList<>(entries);
        if (index.sign() < 0) {
            Collections.reverse(ordered);
        }
        int first = Math.toIntExact((long) index.preimage(index.sign() > 0 ? 1 : entries.size()));
        if (ordered.stream().allMatch(entry -> entry.variable() == null)) {
            Operand target = result.variable() == null ? Operand.of(variables.plain(result)) : result;
            long[] values = ordered.stream()
                    .mapToLong(entry -> (long) target.preimage(entry.offset()))
                    .toArray();
            model.add(Table.element(Objects.requireNonNull(target.variable()), selector, first, values));
        } else {
            model.add(new Element(variables.plain(result), selector, first, variables.plain(ordered)));
        }
    }

    /** With constant entries the result is their weighted sum, which is all that an LP can know of it. */
    private void floatElement(Operand index, List<Operand> entries, Operand result) {
        boolean areConstant = entries.stream().allMatch(entry -> entry.variable() == null);
        LinearExpression.Builder weighted = result.addTo(LinearExpression.builder(), -1);
        for (int position = 0; position < entries.size(); position++) {
            Operand chosen = hasValue(index, position + 1L);
            if (areConstant) {
                chosen.addTo(weighted, entries.get(position).offset());
            } else {
                linear.equal(result.minus(entries.get(position)), Guards.implying(chosen));
            }
        }
        if (areConstant) {
            linear.equal(weighted.build(), Guards.ALWAYS);
        }
    }

    /** Whether an operand is a constant 0 or 1, or a binary variable or its negation. */
    private static boolean isTruthValue(Operand operand) {
        Variable variable = operand.variable();
        if (variable == null) {
            return operand.isTrue() || operand.isFalse();
        }
        return variable.isInteger() && variable.lower() == 0 && operand.lower() == 0 && operand.upper() == 1;
    }

    @Override
    public double lower(Variable variable) {
        return variable.lower();
    }

    @Override
    public double upper(Variable variable) {
        return variable.upper();
    }
}
