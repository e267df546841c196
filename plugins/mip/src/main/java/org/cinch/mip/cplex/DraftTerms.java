package org.cinch.mip.cplex;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.Numeral;
import org.cinch.mip.draft.Numerals;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Terms in columns that have no variables yet. Those in one column add up. */
final class DraftTerms {
    private final IntArrayList columns = new IntArrayList(4);
    private final DoubleArrayList coefficients = new DoubleArrayList(4);

    private final Numerals numerals;

    /** The coefficients, if the reading is exact. */
    private final @Nullable List<Rational> fractions;

    DraftTerms(Numerals numerals) {
        this.numerals = numerals;
        this.fractions = numerals.isExact() ? new ArrayList<>() : null;
    }

    void add(Numeral coefficient, DraftColumn column) {
        columns.add(column.index());
        coefficients.add(coefficient.value());
        if (fractions != null) {
            fractions.add(coefficient.rational());
        }
    }

    int size() {
        return columns.size();
    }

    LinearExpression toExpression(Model model) {
        List<Variable> all = model.variables();
        Variable[] variables = new Variable[columns.size()];
        for (int position = 0; position < variables.length; position++) {
            variables[position] = all.get(columns.get(position));
        }
        Rational[] exact = fractions == null ? null : fractions.toArray(new Rational[0]);
        return numerals.terms(coefficients.toArray(), exact, variables, 0, variables.length);
    }
}
