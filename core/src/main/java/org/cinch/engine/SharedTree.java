package org.cinch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.domain.SignedBounds;
import org.cinch.domain.TrailedDomain;
import org.cinch.numerics.Row;
import org.cinch.solution.SolutionStore;
import org.cinch.state.BoundChange;
import org.cinch.tree.NodeQueue;
import org.cinch.tree.Subproblem;
import org.cinch.tree.Subproblems;
import org.cinch.tree.TreeNode;
import org.jspecify.annotations.Nullable;

/** One thread's part of a tree: the steps of the solving loop one by one, and the ways in and out between them. */
public final class SharedTree {
    private final BranchAndBound search;
    private final TrailedDomain domain;
    private final SolutionStore solutions;
    private final NodeQueue queue;

    /** The nodes that were given up, for a limit or for numerical reasons. */
    private final List<TreeNode> unfinished = new ArrayList<>();

    /** The global bounds that the other threads know, as {@link SignedBounds}. */
    private final double[] knownBounds;

    private boolean portable = true;

    SharedTree(BranchAndBound search) {
        this.search = search;
        domain = search.domain();
        solutions = search.solutions();
        queue = search.queue();
        knownBounds = new double[2 * domain.size()];
        Arrays.setAll(knownBounds, bound -> SignedBounds.signed(bound, SignedBounds.in(domain.problem(), bound)));
    }

    /** The solving loop, for the steps that are the same as in a whole tree. */
    public BranchAndBound search() {
        return search;
    }

    /** Processes the root. Returns why the whole search ends, or null if it goes on. */
    public @Nullable Ending processRoot() {
        if (search.mayBegin()) {
            return processNode();
        }
        unfinished.add(search.path().current());
        return Ending.STOPPED;
    }

    /** Processes the current node. Returns why the whole search ends, or null if it goes on. */
    public @Nullable Ending processNode() {
        Ending ending = search.processNode();
        if (ending == Ending.BRANCHED) {
            for (TreeNode child : queue.children()) {
                portable &= child.isPortable();
            }
        } else if (ending != Ending.EXHAUSTED) {
            unfinished.add(search.path().current());
        }
        return search.endingAfter(ending);
    }

    /** Whether no better solution is left in anybody's part. */
    public boolean isFailedGlobally() {
        return domain.isFailedGlobally();
    }

    /** Whether bound changes and rows have described every node so far. */
    public boolean isPortable() {
        return portable;
    }

    public int openCount() {
        return queue.size();
    }

    /** The least bound in this part; infinite if it can't hold a better solution. */
    public double bound() {
        double bound = queue.bound();
        for (TreeNode node : unfinished) {
            bound = Math.min(bound, node.bound());
        }
        return bound > solutions.cutoff() ? Double.POSITIVE_INFINITY : bound;
    }

    /** Subproblems that cover this part, which stays as it is. */
    public List<Subproblem> describe() {
        List<TreeNode> nodes = new ArrayList<>(queue.nodes());
        nodes.addAll(unfinished);
        return Subproblems.describe(nodes);
    }

    /** Gives up at most so many nodes: every other one of those with the least bounds, but not the plunge's next. */
    public List<Subproblem> release(int most) {
        List<TreeNode> best = queue.nodes().stream()
                .filter(node -> !node.equals(queue.child()))
                .limit(2L * most)
                .toList();
        List<TreeNode> released = new ArrayList<>();
        for (int rank = 0; rank < best.size() && queue.size() > 1; rank += 2) {
            if (Subproblems.isPortable(best.get(rank))) {
                released.add(best.get(rank));
                queue.remove(best.get(rank));
            }
        }
        return Subproblems.describe(released);
    }

    /** Forgets this part. All that has been learned in it stays. */
    public void clear() {
        List.copyOf(queue.nodes()).forEach(queue::remove);
        unfinished.clear();
        portable = true;
    }

    public void addSubproblems(List<Subproblem> subproblems) {
        Subproblems.toNodes(subproblems, search.path()).forEach(queue::add);
        queue.prune(solutions.cutoff());
    }

    /** Takes a solution of the problem that the solve was given. This may be done between rounds of cuts too. */
    public void addSolution(double[] values) {
        solutions.addFromOtherThread(values);
        queue.prune(solutions.cutoff());
    }

    public void addCuts(List<Row> cuts) {
        if (!cuts.isEmpty()) {
            search.relaxation().inheritCuts(cuts);
        }
    }

    public void addGlobalBounds(List<BoundChange> changes) {
        for (BoundChange change : changes) {
            int bound = SignedBounds.of(change.variable(), change.side());
            knownBounds[bound] = Math.max(knownBounds[bound], SignedBounds.signed(bound, change.value()));
            domain.tightenGlobally(change.variable(), change.side(), change.value());
        }
    }

    /** The global bounds of integers that have been found here since this was last asked. */
    public List<BoundChange> takeGlobalBounds() {
        List<BoundChange> changes = new ArrayList<>();
        for (int bound = 0; bound < knownBounds.length; bound++) {
            int variable = SignedBounds.variable(bound);
            if (domain.signedGlobal(bound) > knownBounds[bound] && domain.isInteger(variable)) {
                knownBounds[bound] = domain.signedGlobal(bound);
                changes.add(SignedBounds.change(bound, knownBounds[bound]));
            }
        }
        return changes;
    }
}
