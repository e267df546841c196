package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** A column as MPS gives it. Its default bounds depend on which bounds the file states, in whatever order. */
final class DraftColumn {
    private final String name;
    private final int index;
    private boolean integer;
    private boolean lowerStated;
    private double lower;
    private double upper = Double.POSITIVE_INFINITY;

    /** The line that states the upper bound, or 0 if none does. */
    private long upperLine;

    DraftColumn(String name, int index) {
        this.name = name;
        this.index = index;
    }

    String name() {
        return name;
    }

    int index() {
        return index;
    }

    void makeInteger() {
        integer = true;
    }

    void setLower(double value) {
        lower = value;
        lowerStated = true;
    }

    void setUpper(double value, long line) {
        upper = value;
        upperLine = line;
    }

    void addTo(Model model, TextSource source) {
        if (integer && !lowerStated && upperLine == 0) {
            upper = 1;
        } else if (!lowerStated && upper < 0) {
            lower = Double.NEGATIVE_INFINITY;
            source.warn(
                    upperLine,
                    "column " + quote(name)
                            + " has a negative upper bound and no lower bound; taking -infinity, not 0");
        }
        if (integer) {
            model.integer(name, lower, upper);
        } else {
            model.continuous(name, lower, upper);
        }
    }
}
