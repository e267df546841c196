package org.cinch.mip.draft;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.Indicator;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;

/** The condition of an indicator constraint. Whether its column is binary is known only at the file's end. */
public record DraftSwitch(DraftColumn column, boolean value, long line) {
    public Indicator implying(LinearConstraint row, Model model, TextSource source) throws InputException {
        return new Indicator(column.asSwitch(model, source, line), value, row);
    }
}
