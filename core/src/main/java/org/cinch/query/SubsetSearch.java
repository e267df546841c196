package org.cinch.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.domain.SignedBounds;
import org.cinch.engine.Session;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Status;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks an infeasible model by halving (Junker's QuickXplain, 2004), which takes about {@code k log(n / k)} solves
 * for a subset of k among n. A member is dropped only on proof, so the subset is infeasible whatever limit is reached.
 */
public final class SubsetSearch {
    /** Without its bounds a problem in integers may never be decided. */
    private static final long NODES_PER_TEST = 20_000;

    private final Model model;
    private final Problem problem;
    private final Session session;
    private final int constraintCount;

    /** Constraints by position, then each variable's lower and upper bound. */
    private final BitSet members = new BitSet();

    private final Locks nonlinear;
    private boolean irreducible = true;

    public SubsetSearch(Model model, Problem problem, Session session) {
        this.model = model;
        this.problem = problem;
        this.session = session;
        constraintCount = model.constraints().size();
        nonlinear = Locks.ofConstraints(problem);
    }

    /** The subset, or null if it can't be decided whether the model is feasible. */
    public @Nullable InfeasibleSubset find() {
        Problem feasibility = problem.toBuilder().dropObjective().build();
        Status status = new Pipeline(feasibility, session.auxiliary(feasibility, values -> {})).run();
        if (status != Status.INFEASIBLE) {
            return status == null ? null : new InfeasibleSubset(status, List.of(), List.of(), List.of(), false);
        }
        int end = constraintCount + 2 * problem.columnCount();
        members.set(0, end);
        // A pricer would not know that a modifiable row is gone.
        shrink(
                IntStream.range(0, constraintCount)
                        .filter(position -> !(model.constraints().get(position) instanceof ModifiableRow))
                        .toArray(),
                false);
        for (int member = constraintCount; member < end; member++) {
            members.set(member, relaxed(member) != given(member));
        }
        shrink(members.stream().filter(member -> member >= constraintCount).toArray(), false);
        List<InfeasibleSubset.Member> constraints = members.get(0, constraintCount).stream()
                .mapToObj(position -> new InfeasibleSubset.Member(
                        model.constraintName(position), model.constraints().get(position)))
                .toList();
        return new InfeasibleSubset(
                status, constraints, bounded(Side.LOWER), bounded(Side.UPPER), irreducible && !problem.isModifiable());
    }

    /** Drops all candidates at once if it can, and else halves. Returns whether all are gone. */
    private boolean shrink(int[] candidates, boolean someIsNeeded) {
        if (!someIsNeeded && tryWithout(candidates)) {
            return true;
        }
        if (candidates.length > 1) {
            int middle = candidates.length / 2;
            boolean firstHalfIsGone = shrink(Arrays.copyOf(candidates, middle), false);
            shrink(Arrays.copyOfRange(candidates, middle, candidates.length), firstHalfIsGone && irreducible);
        }
        return false;
    }

    private boolean tryWithout(int[] candidates) {
        if (candidates.length == 0) {
            return true;
        }
        if (session.monitor().isStopped()) {
            irreducible = false;
            return false;
        }
        Arrays.stream(candidates).forEach(members::clear);
        Settings settings = session.settings().with(Parameters.NODE_LIMIT, NODES_PER_TEST);
        Status status = session.subsolver()
                .solve(subset(), settings, Double.POSITIVE_INFINITY, values -> {})
                .status();
        if (status != Status.INFEASIBLE) {
            Arrays.stream(candidates).forEach(members::set);
            irreducible &= status == Status.OPTIMAL;
        }
        return status == Status.INFEASIBLE;
    }

    private Problem subset() {
        List<Row> keptRows = new ArrayList<>();
        List<Constraint> keptConstraints = new ArrayList<>();
        members.get(0, constraintCount).stream().forEach(position -> {
            Constraint constraint = model.constraints().get(position);
            if (constraint instanceof LinearConstraint row) {
                keptRows.add(problem.row(row));
            } else {
                keptConstraints.add(constraint);
            }
        });
        Problem.Builder builder =
                problem.toBuilder().dropObjective().setRows(keptRows).setConstraints(keptConstraints);
        for (int column = 0; column < problem.columnCount(); column++) {
            builder.setBounds(column, current(member(column, Side.LOWER)), current(member(column, Side.UPPER)));
        }
        return builder.build();
    }

    private List<Variable> bounded(Side side) {
        return model.variables().stream()
                .filter(variable -> members.get(member(variable.index(), side)))
                .toList();
    }

    private int member(int column, Side side) {
        return constraintCount + SignedBounds.of(column, side);
    }

    private double current(int member) {
        return members.get(member) ? given(member) : relaxed(member);
    }

    private double given(int member) {
        int column = SignedBounds.variable(member - constraintCount);
        return member == member(column, Side.LOWER) ? problem.lower(column) : problem.upper(column);
    }

    /** What is left of a bound that is dropped. A constraint that is not linear may rely on its variables' bounds. */
    private double relaxed(int member) {
        int column = SignedBounds.variable(member - constraintCount);
        Side side = SignedBounds.side(member - constraintCount);
        if (nonlinear.down(column) + nonlinear.up(column) > 0) {
            return given(member);
        }
        if (problem.isInteger(column) && problem.lower(column) >= 0 && problem.upper(column) <= 1) {
            return side == Side.LOWER ? 0 : 1;
        }
        return side.sign() * Double.NEGATIVE_INFINITY;
    }
}
