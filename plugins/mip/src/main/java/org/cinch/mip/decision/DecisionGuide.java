package org.cinch.mip.decision;

import org.cinch.search.Search;
import org.cinch.state.Domain;

/**
 * Steers the learning search by what a plugin knows of the model. A search has at most one guide: the first that a
 * plugin installs while it is loaded, with {@code search.shared(DecisionGuide.class, MyGuide::new)}.
 */
public interface DecisionGuide {
    /** The guide of a search whose plugins are loaded; one without an opinion if none has been installed. */
    static DecisionGuide of(Search search) {
        return search.shared(DecisionGuide.class, unused -> new DecisionGuide() {});
    }

    /** Called before each decision, with the domain propagated. */
    default void update() {}

    /** Whether a variable's value can matter within the current bounds. Those that can't are decided last. */
    default boolean isRelevant(int variable) {
        return true;
    }

    /** How many values an integer can still take. There may be holes between its bounds. */
    default double valueCount(Domain domain, int variable) {
        return domain.upper(variable) - domain.lower(variable) + 1;
    }

    /** Whether a value between an integer's bounds is known to be impossible. */
    default boolean isHole(Domain domain, int variable, double value) {
        return false;
    }

    /** The one of the {@link org.cinch.search.Literals} that says that an integer has a value; -1 if there is none. */
    default int valueLiteral(int variable, double value) {
        return -1;
    }

    /**
     * Makes the deductions that are not worth making after every change. Called before each decision on a general
     * integer, and before a point is submitted.
     *
     * @return whether that has changed or failed the domain
     */
    default boolean propagateDeferred() {
        return false;
    }
}
