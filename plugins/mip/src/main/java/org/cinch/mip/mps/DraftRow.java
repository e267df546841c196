package org.cinch.mip.mps;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftSwitch;
import org.cinch.mip.draft.DraftTerms;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.jspecify.annotations.Nullable;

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
    private final DraftTerms terms = new DraftTerms();
    private @Nullable DraftSwitch condition;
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
        boolean fresh = !terms.endsWith(column);
        terms.add(coefficient, column);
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

    /** Returns false if the row can't take a condition. */
    boolean setSwitch(DraftSwitch onlyIf) {
        if (type == Type.FREE || condition != null) {
            return false;
        }
        condition = onlyIf;
        return true;
    }

    LinearExpression asObjective(Model model) {
        return terms.toExpression(model).plus(-rightHandSide);
    }

    /** Adds the constraint, unless the row is free and so restricts nothing. */
    void addTo(Model model, TextSource source) throws InputException {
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
        LinearConstraint row = terms.toExpression(model).between(lower, upper);
        model.add(name, condition == null ? row : condition.implying(row, model, source));
    }
}
