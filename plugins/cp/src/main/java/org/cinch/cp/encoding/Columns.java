package org.cinch.cp.encoding;

import java.util.Arrays;
import org.cinch.cp.literal.LiteralSum;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Gives each class of equivalent literals a column: a binary of the problem that is in the class, or else a new one.
 */
final class Columns {
    private final DraftClauses formula;
    private final Problem.Builder builder;
    /** For each atom that represents its class, its literal by column. */
    private final int[] byAtom;

    private final @Nullable Variable[] variables;
    /** Constraints hold variables, so a column that the model's constraints don't name gets one of this model. */
    private final Model auxiliary = new Model("values");

    private final IntArrayList auxiliaryColumns = new IntArrayList();

    /** Binds the problem's binaries. A second one of a class is tied to the first by a row. */
    Columns(Encoding encoding, Problem.Builder builder, LiteralSum sum) {
        this.builder = builder;
        formula = encoding.formula;
        variables = Arrays.copyOf(encoding.variables, encoding.variables.length + formula.atomCount());
        byAtom = new int[formula.atomCount()];
        Arrays.fill(byAtom, Encoding.NONE);
        for (int column = 0; column < encoding.truths.length; column++) {
            if (encoding.truths[column] != Encoding.NONE) {
                int literal = formula.representative(encoding.truths[column]);
                if (literal == DraftClauses.TRUE || literal == DraftClauses.FALSE) {
                    double value = literal == DraftClauses.TRUE ? 1 : 0;
                    builder.setBounds(column, value, value);
                } else if (byAtom[Literals.variable(literal)] == Encoding.NONE) {
                    byAtom[Literals.variable(literal)] = Literals.of(column, Literals.isPositive(literal));
                } else {
                    builder.addRow(sum.addColumn(1, column)
                            .addLiteral(-1, resolve(literal))
                            .between(0, 0));
                }
            }
        }
    }

    /** A literal of the formula as one by column. The constants share a column that is fixed at 1. */
    int resolve(int literal) {
        int representative = formula.representative(literal);
        int atom = Literals.variable(representative);
        if (byAtom[atom] == Encoding.NONE) {
            double lower = atom == Literals.variable(DraftClauses.TRUE) ? 1 : 0;
            byAtom[atom] = Literals.of(builder.addColumn(lower, 1, 0, true), true);
        }
        return Literals.isPositive(representative) ? byAtom[atom] : Literals.negation(byAtom[atom]);
    }

    int[] resolve(IntArrayList literals) {
        int[] resolved = new int[literals.size()];
        for (int position = 0; position < resolved.length; position++) {
            resolved[position] = resolve(literals.get(position));
        }
        return resolved;
    }

    /** A variable that only names a column: its own bounds mean nothing. */
    Variable variable(int column) {
        Variable variable = variables[column];
        if (variable == null) {
            variable = auxiliary.binary();
            variables[column] = variable;
            auxiliaryColumns.add(column);
        }
        return variable;
    }

    /** Lets the constraints use the new variables. There may be no more after this. */
    void finish() {
        builder.addVariables(auxiliary, auxiliaryColumns::get);
    }
}
