package org.cinch.mip.benders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cinch.mip.constraint.BendersMaster;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.parameter.Parameters;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;
import org.cinch.search.Messages;

/**
 * Restates a problem as its master (Benders 1962). {@link Partition} finds the subproblems, {@link RootCuts} gives the
 * master its first rows, and a {@link Recourse} stands for all others. The kernel then solves the master like any other
 * problem, with {@link RecourseHandler} adding cuts in its tree.
 *
 * @param automatic whether to decompose a problem whose master is not marked
 */
record BendersReformulator(boolean automatic) implements Reformulator {
    @Override
    public Reformulation reformulate(Context context) {
        Problem whole = context.problem();
        boolean marked = has(whole, BendersMaster.class);
        if (automatic
                ? marked || has(whole, Recourse.class) || context.subsolver().nesting() > 0
                : !marked) {
            return Reformulation.Verdict.UNCHANGED;
        }
        if (whole.isRigorous() || whole.isModifiable() || has(whole, QuadraticConstraint.class)) {
            return decline(context, "it has nonlinear constraints or modifiable rows");
        }
        if (context.newSolver().isEmpty()) {
            return decline(context, "there is no LP solver");
        }
        if (!context.settings().get(BendersPlugins.HAS_HANDLER)) {
            return decline(context, "the plugin 'benderscuts' is off");
        }
        if (hasEmptyRange(whole)) {
            return Reformulation.Verdict.UNCHANGED;
        }
        BitSet master = Partition.complicating(whole);
        if (automatic) {
            Partition.addBorder(whole, master);
        }
        Partition partition = new Partition(whole, master, context.settings().get(BendersPlugins.MOST_SUBPROBLEMS));
        if (partition.count() == 0) {
            return decline(context, "no row has two continuous variables outside the master");
        }
        context.effort().charge(20L * whole.matrixByColumn().entryCount());
        return decompose(context, new Decomposition(whole, partition));
    }

    private static Reformulation decompose(Context context, Decomposition decomposition) {
        Problem master = decomposition.master();
        List<Block> blocks = decomposition.blocks();
        Lock[] locks = decomposition.locks();
        Subproblems subproblems = new Subproblems(blocks, context, false);
        RootCuts root = new RootCuts(master, blocks, locks, subproblems, context);
        RootCuts.Outcome outcome = root.run();
        if (outcome == RootCuts.Outcome.INFEASIBLE) {
            return Reformulation.Verdict.INFEASIBLE;
        }
        if (outcome == RootCuts.Outcome.UNBOUNDED) {
            return master.constraints().isEmpty()
                    ? Reformulation.Verdict.UNBOUNDED_IF_FEASIBLE
                    : decline(context, "it is unbounded without the constraints that are not linear");
        }
        if (outcome == RootCuts.Outcome.FAILED) {
            return decline(context, "the LP of its master is in numerical trouble");
        }
        context.messages()
                .send(
                        Messages.Level.INFO,
                        () -> "a master of " + (master.columnCount() - blocks.size()) + " variables and "
                                + blocks.size() + " subproblems; " + root.rounds() + " rounds leave "
                                + root.cuts().size() + " cuts");
        Model auxiliary = new Model("benders");
        for (int column = 0; column < locks.length + blocks.size(); column++) {
            auxiliary.continuous("column" + column, master.lower(column), master.upper(column));
        }
        List<Constraint> constraints = new ArrayList<>(master.constraints());
        constraints.add(new Recourse(auxiliary.variables(), subproblems, locks, root.corePoint()));
        Problem.Builder builder =
                master.toBuilder().setConstraints(constraints).addVariables(auxiliary, IntUnaryOperator.identity());
        root.cuts().forEach(builder::addRow);
        return new Reformulation.Extended(
                builder.build(),
                decomposition::toMaster,
                point -> decomposition.toWhole(point, subproblems),
                decomposition::origin,
                settings -> settings.with(Parameters.THREADS, 1),
                true);
    }

    private static Reformulation decline(Context context, String reason) {
        context.messages().send(Messages.Level.WARNING, () -> "the model is solved as a whole, since " + reason);
        return Reformulation.Verdict.UNCHANGED;
    }

    /** An LP can't take those, and presolve sees them at once. */
    private static boolean hasEmptyRange(Problem problem) {
        return IntStream.range(0, problem.columnCount())
                        .anyMatch(column -> isEmpty(problem.lower(column), problem.upper(column)))
                || problem.rows().stream().anyMatch(row -> isEmpty(row.lower(), row.upper()));
    }

    private static boolean isEmpty(double lower, double upper) {
        return !(upper - lower >= 0);
    }

    private static boolean has(Problem problem, Class<? extends Constraint> type) {
        return problem.constraints().stream().anyMatch(type::isInstance);
    }
}
