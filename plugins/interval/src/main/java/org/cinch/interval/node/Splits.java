package org.cinch.interval.node;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.graph.Sum;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.model.Constraint;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Finds the variables that are worth splitting at a node, and where. The branching rules choose among them. */
final class Splits {
    private static final double LEAST_VIOLATION = 1e-9;

    /** A candidate this much narrower than another waits, so that no rule can neglect a variable for ever. */
    private static final double LEAST_SHARE = 1e-4;

    /** A range that spans more than this factor is split by orders of magnitude. */
    private static final double WIDE = 1e4;

    private static final double NARROWEST = 1e-14;
    private static final double LARGEST_INTEGER = 1e15;

    private final Search search;
    private final ConstraintNetwork network;
    private final Interval[] box;
    private final double[] point;

    Splits(Search search, ConstraintNetwork network, Interval[] box, double[] point) {
        this.search = search;
        this.network = network;
        this.box = box;
        this.point = point;
    }

    static double relativeWidth(Interval range) {
        return range.width() / Math.max(1, range.abs().lower());
    }

    /** Offers the first kind of variable that there is. A box that can't be split is left undecided. */
    Enforcement offer(Candidate candidate, double @Nullable [] relaxed) {
        boolean[] blamed = blamed(relaxed);
        boolean unbounded = search.tree().current().bound() == Double.NEGATIVE_INFINITY;
        for (int variable = 0; variable < point.length; variable++) {
            if (box[variable].abs().lower() >= Tolerances.INFINITE_BOUND && !box[variable].isBounded()) {
                return Enforcement.INFEASIBLE;
            }
        }
        List<IntPredicate> kinds = List.of(
                variable -> relaxed != null && isFractional(variable),
                variable -> blamed[variable],
                variable -> network.isNonlinear(variable) && !box[variable].isBounded(),
                variable -> (relaxed != null || unbounded) && !box[variable].isBounded() && relaxedFails(variable),
                variable -> (network.isNonlinear(variable) || network.isInteger(variable))
                        && relativeWidth(box[variable]) > Tolerances.EPSILON,
                variable -> true);
        for (IntPredicate kind : kinds) {
            int[] variables = widest(kind);
            if (variables.length > 0) {
                double[] splits = new double[variables.length];
                Arrays.setAll(splits, position -> split(variables[position]));
                return candidate.branchOn(variables, splits);
            }
        }
        return Enforcement.INFEASIBLE;
    }

    /** With nothing violated, it is the free variables that spoil the safe bound; with no bound, all open ones may. */
    private boolean relaxedFails(int variable) {
        return box[variable].equals(Interval.ALL) || search.tree().current().bound() == Double.NEGATIVE_INFINITY;
    }

    private boolean isFractional(int variable) {
        return network.isInteger(variable) && !search.tolerances().isIntegral(point[variable]);
    }

    /** The nodes below a term that the relaxation has wrong, and the variables of other violated constraints. */
    private boolean[] blamed(double @Nullable [] relaxed) {
        boolean[] blamed = new boolean[box.length];
        for (int index = box.length - 1; relaxed != null && index >= point.length; index--) {
            GraphNode node = network.node(index);
            double error = Math.abs(node.at(relaxed) - relaxed[index]);
            blamed[index] |= !(node instanceof Sum) && !(error <= LEAST_VIOLATION * (1 + Math.abs(relaxed[index])));
            for (int position = 0; blamed[index] && position < node.arity(); position++) {
                blamed[node.operand(position)] = true;
            }
        }
        for (Constraint other : network.others()) {
            if (!search.problem().isSatisfied(other, search.problem().assignment(point, search.tolerances()))) {
                int[] columns = search.problem().columns(other);
                boolean hasInteger =
                        Arrays.stream(columns).anyMatch(column -> network.isInteger(column) && canSplit(column));
                for (int column : columns) {
                    blamed[column] |= network.isInteger(column) || !hasInteger;
                }
            }
        }
        return blamed;
    }

    private int[] widest(IntPredicate kind) {
        IntArrayList variables = new IntArrayList();
        double widest = 0;
        for (int variable = 0; variable < point.length; variable++) {
            if (kind.test(variable) && canSplit(variable)) {
                variables.add(variable);
                widest = Math.max(widest, Math.min(relativeWidth(box[variable]), 1 / LEAST_SHARE));
            }
        }
        double least = LEAST_SHARE * widest;
        return variables
                .select(variable -> relativeWidth(box[variable]) >= least)
                .toArray();
    }

    private boolean canSplit(int variable) {
        Interval range = box[variable];
        double split = split(variable);
        return range.lower() < split
                && split < range.upper()
                && (network.isInteger(variable) ? Math.abs(split) < LARGEST_INTEGER : relativeWidth(range) > NARROWEST);
    }

    private double split(int variable) {
        if (isFractional(variable)) {
            return point[variable];
        }
        Interval range = box[variable];
        double near = Math.max(1, range.abs().lower());
        double split = 0.5 * (range.middle() + point[variable]);
        if (range.magnitude() > WIDE * near) {
            double far = range.isBounded() ? Math.sqrt(near * range.magnitude()) : 10 * near;
            split = range.lower() < -1 && range.upper() > 1 ? 0 : range.upper() > -range.lower() ? far : -far;
        }
        return network.isInteger(variable) ? Math.min(Math.floor(split), range.upper() - 1) + 0.5 : split;
    }
}
