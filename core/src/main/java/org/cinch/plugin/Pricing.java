package org.cinch.plugin;

import java.util.List;
import java.util.function.Predicate;
import org.cinch.model.Column;
import org.cinch.model.ModifiableRow;

/** One round of pricing. Duals, objective values and bounds are in the model's own sense. */
public interface Pricing {
    /** Whether the LP is infeasible. The duals are then a Farkas ray, and every column counts as costing nothing. */
    boolean isFarkas();

    /** A row's dual. A column improves the LP if its cost is better than its coefficients times their duals. */
    double dual(ModifiableRow row);

    /**
     * The objective value of the LP with the columns so far. With {@linkplain Pricer#smoothing() smoothing}, it is the
     * value of the duals that are shown, so bounds follow from it in the same way.
     */
    double objective();

    /** What branching asks of every column at this node, from the root down. */
    List<Predicate<Column>> restrictions();

    /**
     * Adds a column if it improves the LP, and returns whether it does, by the LP's duals or by those that are shown.
     * It must meet the restrictions.
     */
    boolean add(Column column);

    /** States that no solution at this node is better than a bound. Pricing ends when the LP has reached it. */
    void proveBound(double bound);
}
