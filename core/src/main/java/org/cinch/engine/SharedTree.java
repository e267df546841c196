package org.cinch.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.cinch.cut.SeparationStorage;
import org.cinch.domain.SignedBounds;
import org.cinch.domain.TrailedDomain;
import org.cinch.relaxation.LpRelaxation;
import org.cinch.relaxation.LpRow;
import org.cinch.relaxation.WarmStart;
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
    private final Learning learning;
    private final SeparationStorage cuts;

    /** The nodes that were given up, for a limit or for numerical reasons. */
    private final List<TreeNode> unfinished = new ArrayList<>();

    /** The global bounds that the other threads know, as {@link SignedBounds}. */
    private final double[] knownBounds;

    /** This part's totals as the other threads know them. A node that moves changes nothing for the whole tree. */
    private TreeTotals knownTotals = TreeTotals.ZERO;

    private boolean portable = true;

    SharedTree(BranchAndBound search, Learning learning, SeparationStorage cuts) {
        this.search = search;
        this.learning = learning;
        this.cuts = cuts;
        domain = search.domain();
        solutions = search.solutions();
        queue = search.queue();
        knownBounds = SignedBounds.of(domain.problem());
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

    /** Enters a root that another thread has branched on. Returns why the whole search ends, or null. */
    public @Nullable Ending joinRoot() {
        search.tree().nodeStarted();
        Ending ending = search.nodeSolver().bound();
        search.tree().nodeFinished(ending);
        knownTotals = search.tree().ownTotals();
        return ending == Ending.EXHAUSTED ? ending : null;
    }

    /** Whether the LP is being solved, so that {@link #rootLp} must wait. */
    public boolean isSolvingLp() {
        LpRelaxation lp = search.relaxation().lpIfBuilt();
        return lp != null && lp.isSolving();
    }

    /** The LP as it is now, while the root is the current node. */
    public RootLp rootLp() {
        LpRelaxation lp = search.relaxation().lpIfBuilt();
        return new RootLp(
                globalBounds(),
                cuts.pooled(),
                lp == null || lp.nodeIterations() == 0 ? null : lp.warmStart().detach());
    }

    /** Takes over another thread's LP, before the root is entered. */
    public void startFrom(RootLp root) {
        addGlobalBounds(root.bounds());
        root.cuts().forEach(cuts::adopt);
        if (root.basis() != null && !domain.isFailed()) {
            search.relaxation().lp().switchNode(0, translate(root.basis()), List.of());
        }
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
        return Subproblems.describe(nodes, false);
    }

    /**
     * Gives up every other one of the nodes with the least bounds, but not the plunge's next. This may be done in the
     * middle of a node.
     *
     * @param most how many may go
     * @param kept how many must stay
     */
    public List<Subproblem> release(int most, int kept) {
        List<TreeNode> best = queue.nodes().stream()
                .filter(node -> !node.equals(queue.child()))
                .limit(2L * most)
                .toList();
        List<TreeNode> released = new ArrayList<>();
        TreeTotals before = search.tree().ownTotals();
        for (int rank = 0; rank < best.size() && queue.size() > kept; rank += 2) {
            if (Subproblems.isPortable(best.get(rank))) {
                released.add(best.get(rank));
                queue.remove(best.get(rank));
            }
        }
        countMove(before);
        return Subproblems.describe(released, true);
    }

    /** Forgets this part. All that has been learned in it stays. */
    public void clear() {
        List.copyOf(queue.nodes()).forEach(queue::remove);
        unfinished.clear();
        portable = true;
    }

    public void addSubproblems(List<Subproblem> subproblems) {
        TreeTotals before = search.tree().ownTotals();
        Subproblems.toNodes(subproblems, search.path(), this::translate).forEach(queue::add);
        countMove(before);
        queue.prune(solutions.cutoff());
    }

    /** Takes a solution of the problem that the solve was given. */
    public void addSolution(double[] values) {
        solutions.addOriginal(values);
        queue.prune(solutions.cutoff());
    }

    /** Passes on each conflict, and runs an action after each analysis: a moment at which anything may be added. */
    public void shareConflicts(Consumer<List<BoundChange>> listener, Runnable afterAnalysis) {
        learning.share(listener, afterAnalysis);
    }

    public void addConflicts(List<List<BoundChange>> conflicts) {
        conflicts.forEach(learning::adopt);
    }

    public void addGlobalBounds(List<BoundChange> changes) {
        for (BoundChange change : changes) {
            int bound = SignedBounds.of(change.variable(), change.side());
            knownBounds[bound] = Math.max(knownBounds[bound], SignedBounds.signed(bound, change.value()));
            domain.tightenGlobally(change.variable(), change.side(), change.value());
        }
    }

    /** How the tree has grown here since this was last asked. */
    public TreeTotals takeGrowth() {
        TreeTotals growth = search.tree().ownTotals().minus(knownTotals);
        knownTotals = search.tree().ownTotals();
        return growth;
    }

    /** Counts how the tree has grown elsewhere, for the decision to restart. */
    public void addGrowth(TreeTotals growth) {
        search.tree().addElsewhere(growth);
    }

    private void countMove(TreeTotals before) {
        TreeTotals now = search.tree().ownTotals();
        knownTotals = knownTotals.plus(now.minus(before));
        search.tree().addElsewhere(before.minus(now));
    }

    /** All global bounds that are tighter than the problem's. */
    public List<BoundChange> globalBounds() {
        return tighterBounds(SignedBounds.of(domain.problem()), variable -> true);
    }

    /** The global bounds of integers that have been found here since this was last asked. */
    public List<BoundChange> takeGlobalBounds() {
        return tighterBounds(knownBounds, domain::isInteger);
    }

    /** The global bounds of some variables that are tighter than those known, which are brought up to date. */
    private List<BoundChange> tighterBounds(double[] known, IntPredicate counts) {
        List<BoundChange> changes = new ArrayList<>();
        for (int bound = 0; bound < known.length; bound++) {
            if (domain.signedGlobal(bound) > known[bound] && counts.test(SignedBounds.variable(bound))) {
                known[bound] = domain.signedGlobal(bound);
                changes.add(SignedBounds.change(bound, known[bound]));
            }
        }
        return changes;
    }

    /** Another thread's basis, with rows of this one for its cuts. Equal global cuts become one through the pool. */
    private WarmStart translate(WarmStart basis) {
        return basis.translate(
                cut -> cut.depth() == LpRow.GLOBAL ? cuts.adopt(cut.row()) : new LpRow(cut.row(), cut.depth(), true));
    }
}
