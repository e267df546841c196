package org.cinch.exact.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.Objective;
import org.cinch.exact.proof.Scope;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.rational.RationalSolution;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * Decides the nodes that no safe bound has pruned. It branches where floating point shows a fraction. Where it shows
 * none, fails, or can't tell the node from the incumbent, the exact LP closes the node or shows where to branch.
 */
public final class ExactHandler implements ConstraintHandler {
    private final Search search;
    private final CurrentNode node;
    private final ProofTree tree;
    private final Objective objective;
    private final Incumbent incumbent;
    private final ExactNodeLp lp;
    private boolean unbounded;
    private boolean gaveUp;

    public ExactHandler(
            Search search, CurrentNode node, ProofTree tree, Objective objective, Incumbent incumbent, ExactNodeLp lp) {
        this.search = search;
        this.node = node;
        this.tree = tree;
        this.objective = objective;
        this.incumbent = incumbent;
        this.lp = lp;
    }

    /** Whether an LP has been unbounded, so that the model is unless it is infeasible. */
    public boolean isUnbounded() {
        return unbounded;
    }

    /** Whether a node has been left because its fractional integers are too large to branch on. */
    public boolean hasGivenUp() {
        return gaveUp;
    }

    @Override
    public boolean adopt(Row row) {
        return true;
    }

    /** It only spares the exact check the points that are plainly infeasible. */
    @Override
    public boolean check(double[] values) {
        for (Row row : search.problem().rows()) {
            search.effort().charge(row.size());
            if (!row.isSatisfied(values, search.tolerances())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        ProofTree.Branch branch = node.branch();
        if (candidate.isLpOptimum()
                && branch.conclusion == null
                && !search.problem().isLinearProgram()) {
            Enforcement outcome = enforceInFloatingPoint(candidate, branch);
            if (outcome != Enforcement.FEASIBLE) {
                return outcome;
            }
        }
        return branch.conclusion != null ? Enforcement.CUTOFF : enforceExactly(candidate, branch);
    }

    private Enforcement enforceInFloatingPoint(Candidate candidate, ProofTree.Branch branch) {
        LpSolution solution = search.relaxation().solution();
        if (solution.fractionalCount() > 0) {
            return incumbent.seemsBeatenBy(solution.objective())
                    ? candidate.branchOnFractional()
                    : Enforcement.FEASIBLE;
        }
        search.solutions().submit(solution.values());
        tree.raise(branch, branch.bound);
        // Rounded cuts leave integers just off whole values. One exact solve has shown them all.
        return branch.conclusion == null && splitFractional(candidate, branch)
                ? Enforcement.BRANCHED
                : Enforcement.FEASIBLE;
    }

    private Enforcement enforceExactly(Candidate candidate, ProofTree.Branch branch) {
        Scope scope = node.scope();
        RationalSolution solution = lp.solve(node.view(scope));
        if (solution.status() == LpStatus.LIMIT) {
            // The kernel comes back to the node, and sees that it has to stop.
            return Enforcement.ADDED_CONSTRAINT;
        }
        if (solution.status() == LpStatus.INFEASIBLE) {
            tree.close(branch, Claim.absurdity(lp.sum(solution, scope)));
            return Enforcement.CUTOFF;
        }
        branch.fractional = fractional(solution.values());
        if (branch.fractional.isEmpty() && incumbent.offer(solution.values())) {
            search.solutions().submit(incumbent.rounded());
        }
        if (solution.status() == LpStatus.UNBOUNDED) {
            unbounded = true;
            return Enforcement.CUTOFF;
        }
        credit(branch, solution.objective().divide(objective.unit()), lp.sum(solution, scope));
        if (branch.conclusion != null) {
            return Enforcement.CUTOFF;
        }
        if (splitFractional(candidate, branch)) {
            return Enforcement.BRANCHED;
        }
        // Its branch stays open, and a later solution may yet close it by its bound.
        gaveUp = true;
        return Enforcement.CUTOFF;
    }

    /** Credits the least value of the objective's terms to a branch, and closes it if that is as bad as the cutoff. */
    private void credit(ProofTree.Branch branch, Rational least, Derivation.Sum sum) {
        Inequality bound = new Inequality(objective.terms().negated(), least.negate(), sum);
        Inequality cutoff = incumbent.cutoff();
        if (cutoff != null && least.compareTo(cutoff.side()) > 0) {
            tree.close(branch, Claim.absurdity(Derivation.Sum.of(sum.scope(), bound, cutoff)));
        } else if (least.compareTo(incumbent.value()) >= 0) {
            tree.close(branch, objective.noneBetter(bound));
        } else {
            tree.raise(
                    branch,
                    new ProvedBound(objective.inSearch(least).doubleBelow(), Multipliers.of(bound), sum.scope()));
        }
    }

    /** The lower parts of the splits that cut a point off, the most fractional first. */
    private List<BoundChange> fractional(Rational[] values) {
        return IntStream.range(0, values.length)
                .filter(column -> search.domain().isInteger(column) && !values[column].isInteger())
                .boxed()
                .sorted(Comparator.comparingDouble(column ->
                        Math.abs(values[column].subtract(values[column].floor()).doubleValue() - 0.5)))
                .map(column -> new BoundChange(
                        column, Side.UPPER, values[column].floor().doubleValue()))
                .toList();
    }

    private boolean splitFractional(Candidate candidate, ProofTree.Branch branch) {
        Domain domain = search.domain();
        for (BoundChange down : branch.fractional) {
            if (!down.holdsIn(domain)
                    && !Bound.negation(down).holdsIn(domain)
                    && Math.abs(down.value()) < Deductions.LARGEST_BOUND) {
                candidate.split(down.variable(), down.value() + 0.5, branch.bound.value(), branch.bound.value());
                return true;
            }
        }
        return false;
    }
}
