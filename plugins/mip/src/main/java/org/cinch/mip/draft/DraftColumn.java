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
    private boolean integer;
    private boolean binary;
    private boolean semiContinuous;
    private boolean lowerStated;
    private double lower;
    private double upper = Double.POSITIVE_INFINITY;

    /** The line that states the upper bound, or 0 if none does. */
    private long upperLine;

    DraftColumn(String name, int index) {
        this.name = name;
        this.index = index;
    }

    public String name() {
        return name;
    }

    public int index() {
        return index;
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

    public void setLower(double value) {
        lower = value;
        lowerStated = true;
    }

    public void setUpper(double value, long line) {
        upper = value;
        upperLine = line;
    }

    /** The formats disagree on what the lower bound then is. */
    public boolean hasOnlyNegativeUpper() {
        return !binary && !lowerStated && upper < 0;
    }

    public void warnOfNegativeUpper(TextSource source, String reading) {
        source.warn(upperLine, "column " + quote(name) + " has a negative upper bound and no lower bound; " + reading);
    }

    void addVariable(Model model) {
        if (binary) {
            lower = Math.max(lower, 0);
            upper = Math.min(upper, 1);
        }
        double least = semiContinuous ? Math.min(lower, 0) : lower;
        double most = semiContinuous ? Math.max(upper, 0) : upper;
        if (integer) {
            model.integer(name, least, most);
        } else {
            model.continuous(name, least, most);
        }
    }

    void addSemiContinuity(Model model) {
        if (semiContinuous) {
            model.add(name, new SemiContinuous(model.variables().get(index), lower, upper));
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
