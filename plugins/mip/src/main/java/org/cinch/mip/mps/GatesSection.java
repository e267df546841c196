package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftGate;
import org.jspecify.annotations.Nullable;

/** Gurobi's general constraints: a line {@code AND name} or {@code OR name}, then the result and the operands. */
final class GatesSection implements Section {
    private final Draft draft;
    private @Nullable DraftGate gate;

    GatesSection(Draft draft) {
        this.draft = draft;
    }

    @Override
    public void read(Fields line) throws InputException {
        if (line.count() == 1 && gate != null) {
            gate.add(draft.column(line, 0));
        } else if (line.count() == 2 && (line.is(0, "AND") || line.is(0, "OR"))) {
            gate = draft.columns().addGate(line.text(1), line.is(0, "AND"), line.lineNumber());
        } else {
            throw line.error("general constraint " + quote(line.textFrom(0)) + DraftGate.UNSUPPORTED);
        }
    }
}
