package org.cinch.exact;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.cinch.exact.cut.SplitCuts;
import org.cinch.exact.presolve.Presolve;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Objective;
import org.cinch.exact.proof.Premises;
import org.cinch.exact.proof.ProofLog;
import org.cinch.exact.search.CurrentNode;
import org.cinch.exact.search.ExactHandler;
import org.cinch.exact.search.ExactNodeLp;
import org.cinch.exact.search.Incumbent;
import org.cinch.exact.search.LevelSet;
import org.cinch.exact.search.OrdinarySolve;
import org.cinch.exact.search.ProofTree;
import org.cinch.exact.search.ProvedRows;
import org.cinch.exact.search.RowPropagator;
import org.cinch.exact.search.SafeBounds;
import org.cinch.exact.search.SolutionRepair;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.mip.generic.Aggregation;
import org.cinch.mip.generic.GenericPlugins;
import org.cinch.numerics.Rational;
import org.cinch.plugin.Prover;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.rational.RationalProblem;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Assembles one exact search: its presolved problem, its plugins, and the account of its proof. */
final class ExactProver implements Prover {
    /** A proved cut takes more work than another, and fewer kinds of cut have to do the job. */
    private static final int CUT_EFFORT = 6;

    private final RationalProblem problem;
    private final Premises premises;
    private final Objective objective;
    private final Incumbent incumbent;
    private final ProofTree tree;
    private final boolean presolves;

    // These come into being as the kernel sets the solve up, in this order.
    private @Nullable Prepared prepared;
    private @Nullable Parts parts;

    private record Prepared(Problem problem, Presolve presolve, ProvedRows rows, SolutionRepair repair) {}

    private record Parts(CurrentNode node, ExactHandler handler, SafeBounds bounds, SplitCuts cuts) {}

    ExactProver(RationalProblem problem, Premises premises, Objective objective, ProofLog log, boolean presolves) {
        this.problem = problem;
        this.premises = premises;
        this.objective = objective;
        this.presolves = presolves;
        incumbent = new Incumbent(problem, objective);
        tree = new ProofTree(objective, incumbent, log);
    }

    Incumbent incumbent() {
        return incumbent;
    }

    ProofTree tree() {
        return tree;
    }

    boolean isUnboundedIfFeasible() {
        return parts != null && parts.handler.isUnbounded();
    }

    /** Why a branch is still open although the kernel has run out of nodes. */
    String describeGap() {
        return parts != null && parts.handler.hasGivenUp()
                ? "an integer is fractional beyond 2^51, where the search can't branch: give it tighter bounds"
                : "a plugin has pruned a node without a proof";
    }

    /** Whether the kernel's further search could add nothing. */
    boolean isSettled() {
        return tree.conclusion() != null || isUnboundedIfFeasible();
    }

    @Override
    public Problem prepare(Problem given, Supplier<LpSolver> lpSolvers, Effort effort) {
        Presolve presolve = new Presolve(problem, premises, effort);
        if (presolves && !given.isLinearProgram()) {
            presolve.run();
        }
        Claim contradiction = presolve.contradiction();
        if (contradiction != null) {
            tree.closeRoot(contradiction);
        }
        ProvedRows rows = new ProvedRows(presolve.rows());
        Problem.Builder builder = given.toBuilder()
                .setRows(rows.permanent().stream()
                        .map(row -> row.exact().rounded())
                        .toList());
        Rational[] costs = objective.searchCosts(given.columnCount());
        for (int column = 0; column < given.columnCount(); column++) {
            Rational lower = presolve.lpBound(column, Side.LOWER);
            Rational upper = presolve.lpBound(column, Side.UPPER);
            boolean integer = given.isInteger(column);
            builder.setCost(column, costs[column].doubleValue());
            builder.setBounds(
                    column,
                    integer ? lower.doubleBelow() : lower.doubleValue(),
                    integer ? upper.doubleAbove() : upper.doubleValue());
        }
        Problem searched = builder.setOffset(objective.inSearch(Rational.ZERO).doubleValue())
                .build();
        prepared = new Prepared(searched, presolve, rows, new SolutionRepair(problem, lpSolvers, effort));
        return searched;
    }

    @Override
    public void register(Registry registry) {
        registry.handler("exactlp", "Branches, or solves a node's LP exactly.", search -> parts(search).handler);
        registry.propagator(
                "exactrows",
                "Propagates the rows safely.",
                search -> new RowPropagator(
                        search, parts(search).node, prepared().rows.permanent()));
        registry.propagator("exactreducedcost", "Fixes by safe reduced costs.", search -> parts(search).bounds);
        registry.heuristic("ordinarysolve", "Solves with tolerances, briefly.", OrdinarySolve::new)
                .priority(Integer.MAX_VALUE)
                .timing(Timing.BEFORE_LP)
                .frequency(0);
        separator(registry, "exactknapsack", Aggregation.SINGLE_ROWS);
        separator(registry, "exactcutset", Aggregation.CUT_SETS);
        separator(registry, "exactmir", Aggregation.PATHS);
        separator(registry, "exactzerohalf", Aggregation.ZERO_HALF);
        separator(registry, "exactgomory", Aggregation.TABLEAU_ROWS);
    }

    @Override
    public double accept(double[] values) {
        boolean isKnown = incumbent.values() != null && Arrays.equals(values, incumbent.rounded());
        if (!isKnown) {
            boolean promising = incumbent.seemsBeatenBy(prepared().problem.objective(values));
            Rational[] point = promising ? prepared().repair.complete(values) : null;
            if (point == null || !incumbent.offer(point)) {
                return Double.POSITIVE_INFINITY;
            }
            System.arraycopy(incumbent.rounded(), 0, values, 0, values.length);
        }
        if (objective.terms().size() == 0) {
            tree.closeRoot(objective.noneBetter(
                    Rational.ZERO, Derivation.Sum.of(premises.global().scope())));
        }
        return objective.inSearch(incumbent.value()).doubleAbove();
    }

    @Override
    public double cutoff() {
        return incumbent.threshold();
    }

    @Override
    public double bound(LpSolver lp, LpStatus status) {
        return Objects.requireNonNull(parts).bounds.bound(lp, status);
    }

    private void separator(Registry registry, String name, Aggregation aggregation) {
        registry.separator(
                name,
                "Proved roundings of sums of rows.",
                search -> GenericPlugins.rowSumSeparator(search, aggregation, CUT_EFFORT, parts(search).cuts));
    }

    private Prepared prepared() {
        return Objects.requireNonNull(prepared);
    }

    private Parts parts(Search search) {
        if (parts == null) {
            ProvedRows rows = prepared().rows;
            CurrentNode node = new CurrentNode(search, premises.global(), tree, incumbent);
            ExactNodeLp lp = new ExactNodeLp(search, prepared().presolve, rows, objective);
            LevelSet levelSet = new LevelSet(search, premises.global(), rows, objective, incumbent);
            parts = new Parts(
                    node,
                    new ExactHandler(search, node, tree, objective, incumbent, lp),
                    new SafeBounds(search, node, rows, objective, incumbent, levelSet),
                    new SplitCuts(search, node, rows));
        }
        return parts;
    }
}
