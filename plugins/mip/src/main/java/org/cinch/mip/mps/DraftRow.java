package org.cinch.mip.mps;

import java.nio.charset.StandardCharsets;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftProducts;
import org.cinch.mip.draft.DraftSwitch;
import org.cinch.mip.draft.Numeral;
import org.cinch.mip.draft.Numerals;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/** A row as MPS gives it: a type, a right-hand side and a range. */
final class DraftRow {
    enum Type {
        FREE,
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    private final byte[] spelling;
    private final Type type;
    private final int index;
    private int lastColumn = -1;
    private int entryCount;
    private boolean hasRightHandSide;
    private boolean hasRange;
    private @Nullable DraftSwitch condition;
    private @Nullable DraftProducts products;
    private Numeral rightHandSide = Numeral.ZERO;
    private Numeral range;

    DraftRow(byte[] spelling, Type type, int index) {
        this.index = index;
        this.spelling = spelling;
        this.type = type;
        this.range = type == Type.EQUAL ? Numeral.ZERO : Numeral.INFINITY;
    }

    String name() {
        return new String(spelling, StandardCharsets.UTF_8);
    }

    boolean isNamedBy(Fields line, int field) {
        return line.spells(field, spelling);
    }

    int index() {
        return index;
    }

    Type type() {
        return type;
    }

    /** Returns false if the row's last entry was in the same column. */
    boolean noteEntry(DraftColumn column) {
        boolean fresh = lastColumn != column.index();
        lastColumn = column.index();
        entryCount++;
        return fresh;
    }

    int entryCount() {
        return entryCount;
    }

    /** An infinite right-hand side makes sense only where it lifts the restriction. */
    boolean allowsRightHandSide(double value) {
        return Double.isFinite(value) || type == (value > 0 ? Type.AT_MOST : Type.AT_LEAST);
    }

    void setRightHandSide(Numeral value) {
        rightHandSide = value;
        hasRightHandSide = true;
    }

    void setRange(Numeral value) {
        range = value;
        hasRange = true;
    }

    /** Whether RHS, or RANGES, has given the row a value. */
    boolean isIn(Header header) {
        return header == Header.RHS ? hasRightHandSide : hasRange;
    }

    /** Returns false if the row can't take a condition. */
    boolean setSwitch(DraftSwitch onlyIf) {
        if (type == Type.FREE || condition != null) {
            return false;
        }
        condition = onlyIf;
        return true;
    }

    /** Returns false if the row has quadratic terms already. */
    boolean setProducts(DraftProducts quadratic) {
        boolean fresh = products == null;
        products = quadratic;
        return fresh;
    }

    void optimize(Model model, Sense sense, LinearExpression terms) {
        LinearExpression objective = rightHandSide.withSign(-1).addTo(terms);
        if (products == null) {
            model.optimize(sense, objective);
        } else {
            products.optimize(model, sense, objective);
        }
    }

    /** Adds the constraint, unless the row is free and so restricts nothing. */
    void addTo(Model model, LinearExpression terms, Numerals numerals, TextSource source) throws InputException {
        if (type == Type.FREE) {
            return;
        }
        Numeral width = range.withSign(range.value());
        boolean finite = Double.isFinite(rightHandSide.value());
        Numeral lower = rightHandSide;
        Numeral upper = rightHandSide;
        if (type == Type.AT_MOST || (type == Type.EQUAL && range.value() < 0)) {
            lower = finite ? numerals.sum(rightHandSide, width.withSign(-1)) : Numeral.MINUS_INFINITY;
        } else {
            upper = finite ? numerals.sum(rightHandSide, width) : Numeral.INFINITY;
        }
        if (products != null) {
            if (condition != null) {
                throw source.error(condition.line(), "an indicator constraint can't have quadratic terms");
            }
            model.add(name(), products.between(model, lower.value(), terms, upper.value()));
            return;
        }
        LinearConstraint row = Numeral.row(lower, terms, upper);
        model.add(name(), condition == null ? row : condition.implying(row, model, source));
    }
}
