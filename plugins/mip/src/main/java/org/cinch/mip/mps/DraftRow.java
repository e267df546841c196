package org.cinch.mip.mps;

import java.util.List;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A row as MPS gives it: a type, entries, a right-hand side and a range. */
final class DraftRow {
    enum Type {
        FREE,
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    private final String name;
    private final Type type;
    private final IntArrayList columns = new IntArrayList(4);
    private final DoubleArrayList coefficients = new DoubleArrayList(4);
    private double rightHandSide;
    private double range;

    DraftRow(String name, Type type) {
        this.name = name;
        this.type = type;
        this.range = type == Type.EQUAL ? 0 : Double.POSITIVE_INFINITY;
    }

    String name() {
        return name;
    }

    Type type() {
        return type;
    }

    /** Returns false if the row's last entry was in the same column, in which case the two add up. */
    boolean addEntry(DraftColumn column, double coefficient) {
        boolean fresh = columns.isEmpty() || columns.getLast() != column.index();
        columns.add(column.index());
        coefficients.add(coefficient);
        return fresh;
    }

    /** An infinite right-hand side makes sense only where it lifts the restriction. */
    boolean allowsRightHandSide(double value) {
        return Double.isFinite(value) || type == (value > 0 ? Type.AT_MOST : Type.AT_LEAST);
    }

    void setRightHandSide(double value) {
        rightHandSide = value;
    }

    void setRange(double value) {
        range = value;
    }

    LinearExpression asObjective(Model model) {
        return terms(model).plus(-rightHandSide);
    }

    /** Adds the constraint, unless the row is free and so restricts nothing. */
    void addTo(Model model) {
        if (type == Type.FREE) {
            return;
        }
        double width = Math.abs(range);
        double lower = rightHandSide;
        double upper = rightHandSide;
        if (type == Type.AT_MOST || (type == Type.EQUAL && range < 0)) {
            lower = Double.isFinite(rightHandSide) ? rightHandSide - width : Double.NEGATIVE_INFINITY;
        } else {
            upper = Double.isFinite(rightHandSide) ? rightHandSide + width : Double.POSITIVE_INFINITY;
        }
        model.add(name, terms(model).between(lower, upper));
    }

    private LinearExpression terms(Model model) {
        List<Variable> variables = model.variables();
        LinearExpression.Builder terms = LinearExpression.builder();
        for (int position = 0; position < columns.size(); position++) {
            terms.add(coefficients.get(position), variables.get(columns.get(position)));
        }
        return terms.build();
    }
}
