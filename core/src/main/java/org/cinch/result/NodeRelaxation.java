package org.cinch.result;

import java.util.Map;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/**
 * The optimum of a node's LP, in the model's own variables. A variable that presolve has removed has the value that
 * follows from the others.
 */
public interface NodeRelaxation extends Assignment {
    /** The node's depth, which is 0 at the root. */
    int depth();

    /**
     * Offers a solution, which need not lie in this node. If values are missing, a short search looks for them. It can
     * be called only until the callback returns.
     *
     * @return whether that gives a feasible point that is better than every solution before it
     */
    boolean offer(Map<Variable, Double> values);
}
