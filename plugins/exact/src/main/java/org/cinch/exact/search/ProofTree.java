package org.cinch.exact.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Objective;
import org.cinch.exact.proof.ProofLog;
import org.cinch.exact.proof.Scope;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/**
 * The account of what has been proved about each part of the search's tree. A branch is closed only by a fact, or by
 * both of its children, and the solve's status and bound are read from here and never from the kernel. A closed branch
 * is written to the log at once, and then forgotten.
 */
public final class ProofTree {
    private final Objective objective;
    private final Incumbent incumbent;
    private final ProofLog log;
    private final Branch root = new Branch(null, null, ProvedBound.none());

    /** The proof's side of a node. */
    static final class Branch {
        final @Nullable Branch parent;
        /** The last of the bounds that it starts with. */
        final @Nullable Bound assumption;

        ProvedBound bound;
        List<Branch> children = List.of();

        @Nullable
        Claim conclusion;

        /** Where the last exact LP solution on the way here was fractional, the most fractional first. */
        List<BoundChange> fractional;

        private Branch(@Nullable Branch parent, @Nullable Bound assumption, ProvedBound bound) {
            this.parent = parent;
            this.assumption = assumption;
            this.bound = bound;
            fractional = parent == null ? List.of() : parent.fractional;
        }
    }

    public ProofTree(Objective objective, Incumbent incumbent, ProofLog log) {
        this.objective = objective;
        this.incumbent = incumbent;
        this.log = log;
    }

    Branch root() {
        return root;
    }

    /** The absurdity, or that no solution is better than the incumbent; null while a branch is open. */
    public @Nullable Claim conclusion() {
        return root.conclusion;
    }

    /** Ends the proof by a fact that assumes nothing. */
    public void closeRoot(Claim conclusion) {
        close(root, conclusion);
    }

    /** The least bound on the search's objective in an open branch. */
    public double bound() {
        return openLeaves().stream()
                .mapToDouble(leaf -> leaf.bound.value())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Closes the branches that the kernel has dropped from its queue for their bounds, if no others are open. */
    public void closeDropped() {
        if (incumbent.excludes(bound())) {
            openLeaves().forEach(leaf -> raise(leaf, leaf.bound));
        }
    }

    /** Takes note of a bound that holds in a branch without children. */
    void raise(Branch branch, ProvedBound bound) {
        if (bound.value() > branch.bound.value()) {
            branch.bound = bound;
        }
        if (incumbent.excludes(branch.bound.value())) {
            close(branch, branch.bound.absurdity(incumbent));
        }
    }

    /**
     * Gives a branch its two children.
     *
     * @param parts their assumptions, which are each other's negation
     * @param own what is proved for a part alone, if anything
     */
    void split(Branch branch, Scope scope, List<Bound> parts, Function<Bound, @Nullable ProvedBound> own) {
        if (branch.parent == null) {
            log.beginTree(scope);
        }
        List<Branch> children = new ArrayList<>();
        for (Bound part : parts) {
            ProvedBound bound = own.apply(part);
            children.add(new Branch(
                    branch, part, bound != null && bound.value() > branch.bound.value() ? bound : branch.bound));
        }
        branch.children = List.copyOf(children);
        branch.bound = ProvedBound.none();
    }

    /** Closes a branch, and each ancestor whose other child is closed already. */
    void close(Branch leaf, Claim reason) {
        Branch branch = leaf;
        Claim conclusion = reason;
        while (branch != null && conclusion != null && branch.conclusion == null) {
            log.write(conclusion);
            branch.conclusion = conclusion;
            branch.children = List.of();
            branch.bound = ProvedBound.none();
            branch = branch.parent;
            conclusion = branch == null || branch.conclusion != null ? null : byCases(branch.children);
        }
    }

    private @Nullable Claim byCases(List<Branch> children) {
        Claim down = children.get(0).conclusion;
        Claim up = children.get(1).conclusion;
        if (down == null || up == null) {
            return null;
        }
        Derivation cases = new Derivation.Cases(
                down,
                Objects.requireNonNull(children.get(0).assumption),
                up,
                Objects.requireNonNull(children.get(1).assumption));
        return down.isAbsurd() && up.isAbsurd()
                ? Claim.absurdity(cases)
                : objective.noneBetter(incumbent.value(), cases);
    }

    private List<Branch> openLeaves() {
        List<Branch> leaves = new ArrayList<>();
        Deque<Branch> unseen = new ArrayDeque<>(List.of(root));
        while (!unseen.isEmpty()) {
            Branch branch = unseen.pop();
            if (!branch.children.isEmpty()) {
                branch.children.forEach(unseen::push);
            } else if (branch.conclusion == null) {
                leaves.add(branch);
            }
        }
        return leaves;
    }
}
