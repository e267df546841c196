package org.cinch.plugin;

import java.util.function.Predicate;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.state.Side;

/** Creates the current node's children, which together must contain all of its solutions. */
public interface Children {
    /** Adds a child, to be restricted through the result. Plunging prefers the first. */
    Child addChild();

    /** Splits a variable's domain at a value. An integer variable's value goes to the lower part, rounded down. */
    default void split(int variable, double value) {
        split(variable, value, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /** Splits a domain, with bounds on the objective that are already proved for the lower and the upper part. */
    void split(int variable, double value, double downBound, double upBound);

    /** A new node. */
    interface Child {
        /** Tightens a bound in the child's subtree. */
        Child tighten(int variable, Side side, double value);

        /** Adds a row in the child's subtree. */
        Child add(Row row);

        /** Adds a constraint in the child's subtree, over variables that the problem's constraints use. */
        Child add(Constraint constraint);

        /** Allows only the generated columns that pass a test in the child's subtree. Pricers see the very object. */
        Child restrict(Predicate<Column> restriction);
    }
}
