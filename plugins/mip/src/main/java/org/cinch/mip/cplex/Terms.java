package org.cinch.mip.cplex;

import java.util.List;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Terms in columns that have no variables yet. Those in one column add up. */
final class Terms {
    private final IntArrayList columns = new IntArrayList(4);
    private final DoubleArrayList coefficients = new DoubleArrayList(4);

    void add(double coefficient, DraftColumn column) {
        columns.add(column.index());
        coefficients.add(coefficient);
    }

    int size() {
        return columns.size();
    }

    LinearExpression toExpression(Model model) {
        List<Variable> variables = model.variables();
        LinearExpression.Builder terms = LinearExpression.builder();
        for (int position = 0; position < columns.size(); position++) {
            terms.add(coefficients.get(position), variables.get(columns.get(position)));
        }
        return terms.build();
    }
}
