package org.cinch.result;

import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * Why a model is infeasible: constraints and bounds that can't all hold. Integrality is taken as given, and so are the
 * bounds 0 and 1 of a binary and the bounds of the variables of a constraint that is not linear.
 *
 * @param status {@link Status#INFEASIBLE} if the subset is proved infeasible, {@link Status#OPTIMAL} if the model is
 *     feasible, or else the limit that came first; the lists are empty unless it is infeasible
 * @param constraints the constraints, in the model's order
 * @param lowerBounds the variables whose lower bounds take part
 * @param upperBounds the variables whose upper bounds take part
 * @param irreducible whether the subset is proved to become feasible without any one of its members
 */
public record InfeasibleSubset(
        Status status,
        List<Member> constraints,
        List<Variable> lowerBounds,
        List<Variable> upperBounds,
        boolean irreducible) {
    /**
     * A constraint of the subset.
     *
     * @param name its name in the model
     * @param constraint the constraint
     */
    public record Member(String name, Constraint constraint) {}
}
