package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Expression;
import org.cinch.flatzinc.syntax.Expression.Constant;
import org.cinch.flatzinc.syntax.Expression.IntegerSet;
import org.cinch.flatzinc.syntax.Expression.Interval;
import org.cinch.flatzinc.syntax.Expression.Scalar;
import org.cinch.flatzinc.syntax.Expression.Unknown;
import org.cinch.flatzinc.syntax.Program;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.format.InputException;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * The model's variables: one for each class of {@link Aliases} that is not fixed, and those that constraints ask for.
 */
final class Variables {
    private final Model model;
    private final Operand[] operands;
    private final Map<Operand, Variable> copies = new HashMap<>();
    private boolean isEmpty;

    Variables(Model model, Program program, Aliases aliases) {
        this.model = model;
        int count = program.unknowns().size();
        double[] lower = new double[count];
        double[] upper = new double[count];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        for (int index = 0; index < count; index++) {
            int root = aliases.root(index);
            Interval domain = hull(program.domains().get(index));
            double offset = aliases.offset(index);
            boolean isPositive = aliases.sign(index) > 0;
            lower[root] = Math.max(lower[root], isPositive ? domain.lower() - offset : offset - domain.upper());
            upper[root] = Math.min(upper[root], isPositive ? domain.upper() - offset : offset - domain.lower());
        }
        operands = new Operand[count];
        for (Unknown unknown : program.unknowns()) {
            int index = unknown.index();
            if (aliases.root(index) == index) {
                operands[index] = create(unknown, lower[index], upper[index]);
            }
        }
        for (int index = 0; index < count; index++) {
            Operand root = operands[aliases.root(index)];
            double sign = aliases.sign(index);
            operands[index] = new Operand(root.variable(), sign, sign * root.offset() + aliases.offset(index) + 0.0);
        }
    }

    private static Interval hull(Expression domain) {
        return domain instanceof IntegerSet set
                ? new Interval(Sets.least(set.values()), Sets.greatest(set.values()))
                : (Interval) domain;
    }

    private Operand create(Unknown unknown, double lower, double upper) {
        boolean isInteger = unknown.type() != Type.FLOAT;
        double least = isInteger ? Math.ceil(lower) : lower;
        double greatest = isInteger ? Math.floor(upper) : upper;
        if (least > greatest || least == Double.POSITIVE_INFINITY || greatest == Double.NEGATIVE_INFINITY) {
            // Aliases of this variable might not be truth values, so nothing more is to be translated.
            isEmpty = true;
            return Operand.FALSE;
        } else if (least == greatest) {
            return Operand.constant(least);
        }
        return Operand.of(
                isInteger
                        ? model.integer(unknown.name(), least, greatest)
                        : model.continuous(unknown.name(), least, greatest));
    }

    /** Whether a variable has no value at all. */
    boolean hasEmptyDomain() {
        return isEmpty;
    }

    Operand operand(Scalar scalar) {
        return scalar instanceof Constant constant
                ? Operand.constant(constant.value())
                : operands[((Unknown) scalar).index()];
    }

    Operand operand(Call call, int position, Type type) throws InputException {
        return operand(call.scalar(position, type));
    }

    List<Operand> operands(Call call, int position, Type type) throws InputException {
        List<Scalar> scalars = call.scalars(position, type);
        List<Operand> all = new ArrayList<>(scalars.size());
        for (Scalar scalar : scalars) {
            all.add(operand(scalar));
        }
        return all;
    }

    Operand newTruthValue() {
        return Operand.of(model.binary());
    }

    /** A variable that equals an operand: its own if it can be, and else a copy that all who ask share. */
    Variable plain(Operand operand) {
        Variable own = operand.variable();
        if (own != null && operand.sign() > 0 && operand.offset() == 0) {
            return own;
        }
        Variable copy = copies.get(operand);
        if (copy == null) {
            boolean isInteger = own == null ? operand.offset() % 1 == 0 : own.isInteger();
            copy = isInteger
                    ? model.integer(operand.lower(), operand.upper())
                    : model.continuous(operand.lower(), operand.upper());
            copies.put(operand, copy);
            if (own != null) {
                model.add(operand.minus(Operand.of(copy)).equalTo(0));
            }
        }
        return copy;
    }

    List<Variable> plain(List<Operand> all) {
        List<Variable> variables = new ArrayList<>(all.size());
        for (Operand operand : all) {
            variables.add(plain(operand));
        }
        return variables;
    }
}
