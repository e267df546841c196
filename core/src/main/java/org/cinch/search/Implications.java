package org.cinch.search;

import java.util.List;
import org.cinch.state.BoundChange;

/** The implication graph: bounds of non-binary variables that follow from {@link Literals}. */
public interface Implications {
    /** Records an implication that holds in the whole tree. One between two binaries becomes a clique. */
    void add(int literal, BoundChange implied);

    /** The bounds of non-binary variables that follow from a literal. */
    List<BoundChange> of(int literal);
}
