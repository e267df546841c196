package org.cinch.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A condition on some variables. The variables and the check are enough for right answers under all settings; the other
 * methods, and a constraint handler that adopts the constraint, only add speed.
 *
 * <p>A constraint is a description that many searches share, so it must not change. With several threads, they call
 * it at the same time.
 */
public interface Constraint {
    /** Every variable that the other methods look at. */
    List<Variable> variables();

    /** Whether the values satisfy the constraint. Integer variables have exactly integral values. */
    boolean isSatisfied(Assignment values);

    /** The directions in which moving one of the variables can violate the constraint. */
    default Lock lock(Variable variable) {
        return Lock.BOTH;
    }

    /** Tightens bounds without losing a satisfying point. Called after a bound of one of the variables has changed. */
    default void propagate(Bounds bounds) {}

    /**
     * Names linear constraints over its variables that every solution satisfies, and that the point may violate. Called
     * with fractional LP solutions, and with integral ones that violate this constraint.
     */
    default void separate(Assignment point, Consumer<LinearConstraint> cuts) {}

    /**
     * Constraints that say the same as this one within some bounds, if there are simpler ones: none at all if it is
     * redundant there. Presolve calls it, and may then treat as linear the variables that are freed.
     */
    default Optional<List<Constraint>> simplify(Box box) {
        return Optional.empty();
    }

    /**
     * Whether a model with this constraint needs a rigorous search, in which the kernel concludes nothing from
     * tolerances: it has no presolve, LP, cuts or conflicts, and ends at the gap {@code tolerance.gap}. Plugins that
     * are registered as rigorous must then do the bounding and branching.
     */
    default boolean needsRigorousSearch() {
        return false;
    }

    /**
     * Linear constraints that are too many to list. The generator sees points whose integers are whole, and must name a
     * violated constraint if there is one, unless it has named that before.
     *
     * <p>The solver remembers each row for all threads and sub-MIPs, even if the point satisfied it. The generator may
     * be shown a point several times. If it repeats its first rows then, each solve starts with an empty memory, so its
     * data may change between solves. If it does not, its rows stay with the constraint for good; for other data, make
     * a new one. Checkpoints hold no rows, so its own record of them must not outlive its constraint.
     *
     * <p>It may be expensive. It is not asked about a point that breaks a row it has named, that it has just seen, or
     * that a heuristic has found and that is no better than the incumbent.
     */
    static Constraint lazy(Collection<Variable> variables, CutGenerator generator) {
        return new LazyRows(List.copyOf(variables), generator);
    }

    /**
     * Cuts that only strengthen the LP. The generator sees fractional points, and may name what every solution
     * satisfies.
     */
    static Constraint cuts(Collection<Variable> variables, CutGenerator generator) {
        return new UserCuts(List.copyOf(variables), generator);
    }
}
