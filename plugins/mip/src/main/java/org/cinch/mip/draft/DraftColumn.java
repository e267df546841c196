package org.cinch.mip.draft;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.SemiContinuous;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** A column as a file gives it. Its default bounds depend on which bounds the file states, in whatever order. */
public final class DraftColumn {
    private final String name;
    private final int index;
    private final long firstLine;
    private boolean integer;
    private boolean binary;
    private boolean semiContinuous;
    private boolean lowerStated;
    private Numeral lower = Numeral.ZERO;
    private Numeral upper = Numeral.INFINITY;

    /** The line that states the upper bound, or 0 if none does. */
    private long upperLine;

    DraftColumn(String name, int index, long firstLine) {
        this.name = name;
        this.index = index;
        this.firstLine = firstLine;
    }

    public String name() {
        return name;
    }

    public int index() {
        return index;
    }

    long firstLine() {
        return firstLine;
    }

    public void makeInteger() {
        integer = true;
    }

    /** Makes the column integer, and keeps of its bounds only what lies between 0 and 1. */
    public void makeBinary() {
        integer = true;
        binary = true;
    }

    /** Allows zero as well as what lies between the bounds. */
    public void makeSemiContinuous() {
        semiContinuous = true;
    }

    public boolean isIntegerWithoutBounds() {
        return integer && !lowerStated && upperLine == 0;
    }

    public void setLower(Numeral value) {
        lower = value;
        lowerStated = true;
    }

    public void setUpper(Numeral value, long line) {
        upper = value;
        upperLine = line;
    }

    /** The formats disagree on what the lower bound then is. */
    public boolean hasOnlyNegativeUpper() {
        return !binary && !lowerStated && upper.value() < 0;
    }

    public void warnOfNegativeUpper(TextSource source, String reading) {
        source.warn(upperLine, "column " + quote(name) + " has a negative upper bound and no lower bound; " + reading);
    }

    void addVariable(Model model) {
        if (binary) {
            lower = lower.value() < 0 ? Numeral.ZERO : lower;
            upper = Numeral.ONE.isBelow(upper) ? Numeral.ONE : upper;
        }
        Numeral least = semiContinuous && lower.value() > 0 ? Numeral.ZERO : lower;
        Numeral most = semiContinuous && upper.value() < 0 ? Numeral.ZERO : upper;
        Variable variable = integer
                ? model.integer(name, least.value(), most.value())
                : model.continuous(name, least.value(), most.value());
        if (least.exact() != null || most.exact() != null) {
            variable.setBounds(least.rational(), most.rational());
        }
    }

    void addSemiContinuity(Model model) {
        if (semiContinuous) {
            model.add(name, new SemiContinuous(model.variables().get(index), lower.value(), upper.value()));
        }
    }

    Variable asSwitch(Model model, TextSource source, long line) throws InputException {
        Variable variable = model.variables().get(index);
        if (!integer || variable.lower() < 0 || variable.upper() > 1) {
            throw source.error(line, "variable " + quote(name) + " switches a constraint, so it must be binary");
        }
        return variable;
    }
}
