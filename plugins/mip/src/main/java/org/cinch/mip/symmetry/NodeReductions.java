package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.cinch.search.Decision;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.search.Tree;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Applies to each component of a group the reductions that suit it. They all enforce parts of one condition, and so may
 * be combined freely: no image of a solution may satisfy the <em>premises</em>, which are the decisions that don't
 * defer, up to a deferring decision, and violate that.
 */
final class NodeReductions {
    /** Beyond some work for a start, the reductions that need no search may take this share of all work. */
    private static final double WORK_SHARE = 0.05;

    private static final long FREE_WORK = 2_000_000;

    /** Global bounds are shared whenever the solve has done this many times the work that it takes. */
    private static final long GLOBAL_INTERVAL = 500;

    private final SymmetryGroup group;
    private final Tree tree;
    private final Domain domain;
    private final Effort effort;
    private final SymmetricBounds bounds;
    private final @Nullable OrbitalReduction orbital;

    /** For each component, its orbits of integers, and the current node's decisions. */
    private final List<List<int[]>> orbits = new ArrayList<>();

    private final List<List<Decision>> paths = new ArrayList<>();
    private long work;
    private long nextGlobalSharing;

    NodeReductions(SymmetryGroup group, Search search) {
        this.group = group;
        tree = search.tree();
        domain = search.domain();
        effort = search.effort();
        bounds = new SymmetricBounds(domain);
        boolean allSimple = true;
        for (Component component : group.components()) {
            allSimple &= component.isSimple();
            orbits.add(new ArrayList<>());
            paths.add(new ArrayList<>());
        }
        for (int leader : group.orbits().leaders()) {
            if (domain.isInteger(leader)) {
                orbits.get(group.componentOf(leader)).add(group.orbits().members(leader));
            }
        }
        orbital = allSimple ? null : new OrbitalReduction(group, bounds, effort);
    }

    /** Tightens the current node's bounds. Only its first call at a node is worth a search for more symmetries. */
    void reduce(boolean maySearch) {
        List<Decision> path = tree.path();
        if (path == null) {
            return;
        }
        long before = work;
        shareGlobalBounds();
        paths.forEach(List::clear);
        List<BoundChange> premises = new ArrayList<>();
        boolean isLowerPart = false;
        for (Decision decision : path) {
            int component = group.componentOf(decision.bound().variable());
            boolean searched = component != SymmetryGroup.NONE
                    && !group.components().get(component).isSimple();
            if (component != SymmetryGroup.NONE) {
                paths.get(component).add(decision);
            }
            if (searched && !decision.defers()) {
                premises.add(decision.bound());
            }
            isLowerPart = searched && decision.defers();
        }
        boolean affordable = work <= FREE_WORK + WORK_SHARE * effort.work();
        int latest = path.isEmpty()
                ? SymmetryGroup.NONE
                : group.componentOf(path.get(path.size() - 1).bound().variable());
        for (int component = 0; component < paths.size(); component++) {
            if (affordable
                    || (maySearch
                            && component == latest
                            && path.get(path.size() - 1).defers())) {
                reduceComponent(component);
            }
        }
        work += 4L * (path.size() + paths.size());
        effort.charge(work - before);
        if (orbital != null && maySearch && !premises.isEmpty() && !domain.isFailed()) {
            orbital.reduce(premises, isLowerPart);
        }
    }

    private void reduceComponent(int index) {
        List<Decision> path = paths.get(index);
        if (path.stream().allMatch(Decision::defers)) {
            for (int[] orbit : orbits.get(index)) {
                bounds.share(orbit);
                work += 2L * orbit.length;
            }
            return;
        }
        Component component = group.components().get(index);
        for (Orbitope orbitope : component.orbitopes()) {
            work += OrbitopalReduction.reduce(orbitope, path, bounds);
        }
        for (Permutation generator : component.others()) {
            work += LexicographicReduction.reduce(generator, path, bounds);
        }
    }

    /**
     * A global bound holds for all solutions within the cutoff, so for its orbit too. A restart then keeps the group.
     */
    private void shareGlobalBounds() {
        if (effort.work() < nextGlobalSharing) {
            return;
        }
        long before = work;
        for (List<int[]> ofComponent : orbits) {
            for (int[] orbit : ofComponent) {
                shareGlobalBound(orbit, Side.LOWER);
                shareGlobalBound(orbit, Side.UPPER);
                work += 4L * orbit.length;
            }
        }
        nextGlobalSharing = effort.work() + GLOBAL_INTERVAL * (work - before);
    }

    private void shareGlobalBound(int[] orbit, Side side) {
        double tightest = Double.NEGATIVE_INFINITY;
        for (int column : orbit) {
            tightest = Math.max(tightest, side.sign() * domain.globalBound(column, side));
        }
        for (int column : orbit) {
            domain.tightenGlobally(column, side, side.sign() * tightest);
        }
    }
}
