package org.cinch.barrier;

import static org.cinch.barrier.cholesky.Cholesky.FLOPS_PER_VISIT;

import java.util.function.Supplier;
import org.cinch.barrier.cholesky.Cholesky;
import org.cinch.barrier.cholesky.Supernodes;
import org.cinch.barrier.dense.Kernels;
import org.cinch.barrier.dense.TileKernel;
import org.cinch.barrier.effort.Effort;
import org.cinch.barrier.ordering.Graph;
import org.cinch.barrier.ordering.MinimumDegree;
import org.cinch.barrier.ordering.NestedDissection;
import org.cinch.barrier.ordering.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the Newton system and its order, and predicts what the method will cost. An alternative is tried only if the
 * best so far would cost many times as much as trying it.
 */
final class Analysis {
    static final int TYPICAL_ITERATIONS = 25;

    /** The normal equations need no regularisation, so they win unless they cost this much more. */
    private static final double AUGMENTED_HANDICAP = 1.5;

    private static final int SHORTEST_DENSE = 40;
    private static final int DENSE_TO_MEAN = 10;

    /** What nested dissection takes for each entry of the graph. */
    private static final double WORK_TO_DISSECT = 350;

    /** The share of the flops that it saves, on average. */
    private static final double TYPICAL_SAVING = 0.35;

    private static final double BYTES_TO_DISSECT = 60;

    private final StandardForm form;
    private final Effort effort;
    private @Nullable Plan best;

    Analysis(StandardForm form, Effort effort) {
        this.form = form;
        this.effort = effort;
        chooseSystem();
    }

    /** The predicted work of all iterations; infinite if no factor fits. */
    double predictedWork() {
        Plan plan = best;
        if (plan == null) {
            return Double.POSITIVE_INFINITY;
        }
        double saving = isWorthDissecting(plan) ? TYPICAL_SAVING * plan.factorWork() : 0;
        double share = 1 - ConjugateGradients.predictedSaving(form, plan.factorWork() - saving);
        return share * TYPICAL_ITERATIONS * (plan.iterationWork - saving);
    }

    private void chooseSystem() {
        SparseColumns byRow = form.matrix.transposed();
        int dense = Math.max(SHORTEST_DENSE, DENSE_TO_MEAN * form.matrix.entries() / Math.max(1, form.columns));
        ReducedPattern normal = new ReducedPattern(form, Integer.MAX_VALUE);
        ReducedPattern bordered = new ReducedPattern(form, dense);
        ReducedPattern augmented = new ReducedPattern(form, 1);
        double rowProducts = 0;
        for (int row = 0; row < form.rows; row++) {
            rowProducts += (double) byRow.size(row) * byRow.size(row);
        }
        // The rows of a tall matrix are best eliminated first, and long columns make the normal equations slow to form.
        boolean augmentedFirst = bordered.products > 50 * augmented.products
                || (form.rows > 2 * form.structurals && bordered.products > 2 * rowProducts);
        if (augmentedFirst) {
            consider(augmented, byRow);
        }
        boolean bordersPay = bordered.products < 0.5 * normal.products || normal.longestEliminated > 10 * dense;
        consider(bordersPay ? bordered : normal, byRow);
        if (bordered.nodes > normal.nodes && isWorth((bordersPay ? normal : bordered).products + effort.work())) {
            consider(bordersPay ? normal : bordered, byRow);
        }
        // Where columns are many and short, minimum degree would eliminate them first anyway.
        boolean augmentedMayWin = 2 * form.rows > form.structurals || bordered.products > 10 * augmented.products;
        if (!augmentedFirst
                && augmentedMayWin
                && augmented.nodes > bordered.nodes
                && isWorth(200 * augmented.products + effort.work())) {
            consider(augmented, byRow);
        }
    }

    /** Whether the factorisations of the best plan would take ten times some work. */
    private boolean isWorth(double work) {
        return best == null || TYPICAL_ITERATIONS * (best.iterationWork - vectorWork()) > 10 * work;
    }

    private double vectorWork() {
        return 18.0 * form.matrix.entries() + 3.0 * form.hessian.entries() + 55.0 * (form.columns + form.bounds());
    }

    private void consider(ReducedPattern pattern, SparseColumns byRow) {
        double handicap = pattern.keptCount() > 0 ? AUGMENTED_HANDICAP : 1;
        double limit = best == null ? Double.POSITIVE_INFINITY : best.score() / handicap;
        double left = limit - vectorWork() - pattern.products / 2;
        double flopLimit = Math.min(FLOPS_PER_VISIT * left, mostFlops());
        if (Math.pow(pattern.longestEliminated, 3) / 3 > flopLimit) {
            return;
        }
        long before = effort.work();
        Graph graph = pattern.graph(byRow, left / 8, effort);
        Ordering ordering = graph == null ? null : MinimumDegree.order(graph, flopLimit, effort);
        if (graph != null && ordering != null) {
            offer(pattern, graph, ordering, "minimum degree", effort.work() - before);
        }
    }

    /** The flops of a dense factor that fills the heap. Nested dissection may yet save a tenfold of them. */
    private static double mostFlops() {
        return 10 * Math.pow(Runtime.getRuntime().maxMemory() / 4.0, 1.5) / 3;
    }

    private void offer(ReducedPattern pattern, Graph graph, Ordering ordering, String method, long orderingWork) {
        double work = vectorWork()
                + pattern.products / 2
                + 60.0 * pattern.nodes
                + 8 * ordering.entries()
                + ordering.flops() / FLOPS_PER_VISIT;
        Plan plan = new Plan(pattern, graph, ordering, method, orderingWork, work);
        if (best == null || plan.score() < best.score()) {
            best = plan;
        }
    }

    private static boolean isWorthDissecting(Plan plan) {
        double cost = WORK_TO_DISSECT * (plan.graph.entries() + 4.0 * plan.graph.size()) + plan.orderingWork;
        return TYPICAL_ITERATIONS * TYPICAL_SAVING * plan.factorWork() > cost;
    }

    private void dissect() {
        Plan plan = best;
        if (plan != null && isWorthDissecting(plan) && Effort.hasRoomFor(BYTES_TO_DISSECT * plan.graph.entries())) {
            Ordering ordering = NestedDissection.order(plan.graph, plan.ordering.flops(), effort);
            if (ordering != null) {
                offer(plan.pattern, plan.graph, ordering, "nested dissection", 0);
            }
        }
    }

    /** Finishes the analysis and allocates the factor. Returns null if it is stopped, or if there is no room. */
    @Nullable
    NewtonSystem allocate(int threads) {
        // The quickest kernel takes a while to be ready, so it is asked for first.
        Supplier<TileKernel> kernel = Kernels.forFlops(best == null ? 0 : TYPICAL_ITERATIONS * best.ordering.flops());
        dissect();
        Plan plan = best;
        if (plan == null || effort.isStopped() || !hasRoomFor(plan.ordering.entries(), threads)) {
            return null;
        }
        Supernodes supernodes = new Supernodes(plan.graph, plan.ordering.nodes());
        effort.spend(2L * plan.graph.entries() + 2 * supernodes.storedValues());
        if (effort.isStopped() || !hasRoomFor((double) supernodes.storedValues(), threads)) {
            return null;
        }
        ReducedMatrix matrix = new ReducedMatrix(form, plan.pattern, supernodes.columnOfNode());
        return new NewtonSystem(form, plan.pattern, matrix, new Cholesky(supernodes, kernel, threads), effort);
    }

    private boolean hasRoomFor(double values, int threads) {
        double vectors = (400.0 + 12 * threads) * (form.rows + form.columns);
        return values <= Cholesky.CAPACITY && Effort.hasRoomFor(9 * values + 40.0 * form.matrix.entries() + vectors);
    }

    /** The chosen system and the size of its factor, for the log. */
    String describe() {
        Plan plan = best;
        if (plan == null) {
            return "no factor fits into the heap";
        }
        return (plan.pattern.keptCount() == 0 ? "normal equations" : "augmented system") + " of order "
                + plan.pattern.nodes + ", " + plan.method + ": " + (long) plan.ordering.entries()
                + " nonzeros in the factor, " + Figures.scientific(plan.ordering.flops(), 1) + " flops";
    }

    private record Plan(
            ReducedPattern pattern,
            Graph graph,
            Ordering ordering,
            String method,
            long orderingWork,
            double iterationWork) {
        double factorWork() {
            return ordering.flops() / FLOPS_PER_VISIT;
        }

        double score() {
            return iterationWork * (pattern.keptCount() > 0 ? AUGMENTED_HANDICAP : 1);
        }
    }
}
