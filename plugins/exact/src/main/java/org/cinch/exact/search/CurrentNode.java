package org.cinch.exact.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.GlobalBounds;
import org.cinch.exact.proof.Scope;
import org.cinch.plugin.Split;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a fact for each bound of the kernel's current node or probe, and credits what is proved there to the {@link
 * ProofTree}. A bound that another plugin sets is an assumption, as in a probe, unless a probe of its negation has been
 * refuted: that is how strong branching's deductions are proved.
 */
public final class CurrentNode {
    private final Search search;
    private final Domain domain;
    private final ProofTree tree;
    private final Incumbent incumbent;
    private final BoundPath path;

    /** The assumptions beyond the node's own, and the length of the path before each. */
    private final List<BoundChange> probed = new ArrayList<>();

    private final IntArrayList probedAt = new IntArrayList();

    /** What probes of a single bound have proved at this node. */
    private final Map<BoundChange, ProvedBound> trials = new HashMap<>();

    private ProofTree.Branch branch;
    private boolean active;
    /** The length of the path less that of the kernel's trail. */
    private int lead;

    private @Nullable Derivation deducing;
    private @Nullable Scope rootScope;

    public CurrentNode(Search search, GlobalBounds global, ProofTree tree, Incumbent incumbent) {
        this.search = search;
        this.tree = tree;
        this.incumbent = incumbent;
        domain = search.domain();
        path = new BoundPath(global);
        branch = tree.root();
        subscribe(EventKind.NODE_STARTED, event -> enter());
        subscribe(EventKind.NODE_FINISHED, event -> active = false);
        subscribe(EventKind.BACKTRACKED, event -> backtrack());
        for (Side side : Side.values()) {
            subscribe(EventKind.tightened(side), event -> append(event.variable(), side, event.newBound()));
        }
    }

    /** The bounds that hold in the whole tree. */
    public Scope rootScope() {
        return rootScope == null ? scope() : new Scope(rootScope.last(), scope().globals());
    }

    public BoundPath.View view(Scope scope) {
        return path.view(scope);
    }

    /** The current bounds. */
    Scope scope() {
        return path.scope();
    }

    /** False while the kernel moves between nodes, and restores the deductions that were made on the way. */
    boolean isActive() {
        return active;
    }

    boolean isProbing() {
        return !probed.isEmpty();
    }

    /** The node's branch, for conclusions about the node as a whole. */
    ProofTree.Branch branch() {
        if (isProbing()) {
            throw new IllegalStateException("a plugin has tightened a bound without a proof: " + probed.get(0));
        }
        return branch;
    }

    /** Takes note of a bound that holds within the current bounds. */
    void credit(ProvedBound bound) {
        if (probed.isEmpty()) {
            tree.raise(branch, bound);
        } else if (probed.size() == 1) {
            trials.merge(probed.get(0), bound, (old, next) -> next.value() > old.value() ? next : old);
        }
    }

    /** Fails the domain for a bound that the incumbent excludes. */
    void refute(ProvedBound bound) {
        credit(bound);
        domain.fail(Reason.UNEXPLAINED, 0);
    }

    /** Tightens an integer's bound. Left unexplained, it is stored with the node, as its fact is with the branch. */
    void deduce(int column, Side side, double value, Derivation derivation) {
        deducing = derivation;
        domain.tighten(column, side, value, Reason.UNEXPLAINED, 0);
        deducing = null;
    }

    void split(Split split) {
        if (branch().conclusion != null) {
            return;
        }
        if (!domain.isInteger(split.variable()) || !branch.children.isEmpty()) {
            throw unprovableBranching();
        }
        rootScope = rootScope();
        BoundChange down = new BoundChange(split.variable(), Side.UPPER, split.below() + 0.0);
        List<Bound> parts = List.of(
                path.next(down, Derivation.Axiom.ASSUMED), path.next(Bound.negation(down), Derivation.Axiom.ASSUMED));
        tree.split(branch, scope(), parts, part -> trials.get(part.change()));
    }

    private void enter() {
        List<BoundChange> decisions = search.tree().decisions();
        if (decisions == null || decisions.size() != search.tree().current().depth()) {
            throw unprovableBranching();
        }
        branch = tree.root();
        for (int depth = 0; depth < decisions.size() && branch.conclusion == null; depth++) {
            branch = child(decisions.get(depth));
        }
        trials.clear();
        probed.clear();
        probedAt.clear();
        path.moveTo(branch.assumption);
        lead = path.size() - domain.changeCount();
        active = true;
        if (branch.conclusion != null) {
            domain.fail(Reason.UNEXPLAINED, 0);
        }
    }

    private ProofTree.Branch child(BoundChange decision) {
        for (ProofTree.Branch child : branch.children) {
            Bound part = Objects.requireNonNull(child.assumption);
            if (part.column() == decision.variable()
                    && part.side() == decision.side()
                    && part.value() == decision.value()) {
                return child;
            }
        }
        throw unprovableBranching();
    }

    private void append(int column, Side side, double value) {
        if (!active) {
            return;
        }
        BoundChange change = new BoundChange(column, side, value + 0.0);
        Derivation derivation = deducing != null ? deducing : byTrial(change);
        if (derivation == null) {
            probed.add(change);
            probedAt.add(path.size());
        }
        path.append(path.next(change, derivation == null ? Derivation.Axiom.ASSUMED : derivation));
    }

    private @Nullable Derivation byTrial(BoundChange change) {
        ProvedBound trial = domain.isInteger(change.variable()) ? trials.get(Bound.negation(change)) : null;
        return trial != null && incumbent.excludes(trial.value()) ? trial.refutation(incumbent) : null;
    }

    private void backtrack() {
        if (active) {
            path.truncate(lead + domain.changeCount());
            while (!probed.isEmpty() && probedAt.getLast() >= path.size()) {
                probed.remove(probed.size() - 1);
                probedAt.removeAtIndex(probed.size());
            }
        }
    }

    private void subscribe(EventKind kind, Consumer<Event> action) {
        search.events().subscribe(kind, (event, payload) -> {
            action.accept(event);
            return true;
        });
    }

    private static IllegalStateException unprovableBranching() {
        return new IllegalStateException("an exact solve can only branch by splitting one integer variable in two");
    }
}
