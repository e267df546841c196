package org.cinch.plugin;

import java.util.Map;
import org.cinch.model.Column;
import org.cinch.model.ModifiableRow;

/**
 * Generates the {@link Column}s of a model with {@link ModifiableRow}s. Such a model is solved with its handlers,
 * branching rules and pricers only: the other plugins would reason from columns that are not all there. The
 * kernel has heuristics of its own for it, which call the pricers too.
 */
public interface Pricer {
    /** Adds columns that improve the current LP. The node's LP is solved once no pricer adds any. */
    void price(Pricing pricing);

    /**
     * How much to stabilise the duals that this pricer sees, from 0 to 0.99: the weight of earlier duals in a mean with
     * the LP's. That takes fewer rounds where they swing. Before pricing ends, it always sees the LP's own.
     */
    default double smoothing() {
        return 0;
    }

    /**
     * Splits a node in which some integer column has a fractional value, usually with {@link Children.Child#restrict}.
     * A bound on a single column would not do, as pricing would only generate its twin.
     *
     * @param values the columns that are not zero in the LP solution
     */
    default void branch(Map<Column, Double> values, Children children) {}
}
