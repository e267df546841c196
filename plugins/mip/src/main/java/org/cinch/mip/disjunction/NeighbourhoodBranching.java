package org.cinch.mip.disjunction;

import java.util.Comparator;
import java.util.List;
import org.cinch.lp.LpStatus;
import org.cinch.mip.disjunction.Violations.Violation;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Enforcement;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;

/**
 * Branches on a vertex of the conflict graph: it is zero, or all its neighbours are (Fischer and Pfetsch 2018).
 * Vertices are ranked by pseudocosts per unit that is zeroed, and the best are tried by strong branching, which teaches
 * those.
 */
final class NeighbourhoodBranching {
    /** Strong branching ends after this many vertices in a row that were no better. */
    private static final int LOOKAHEAD = 6;

    private static final int RELIABLE = 2;
    private static final int MOST_ITERATIONS = 100;

    /** The work allowed for it: this share of the nodes' LP work, plus a fixed amount to get started. */
    private static final double WORK_SHARE = 0.5;

    private static final double STARTING_WORK = 2e7;
    private static final double LEAST_GAIN = 1e-6;

    private final Search search;
    private final Domain domain;
    private final ConflictGraph graph;
    private final Violations violations;

    /** The sums and numbers of the gains per unit, by alternative and variable. The last place is for all variables. */
    private final double[][] gains;

    private final int[][] observations;
    private long strongWork;

    NeighbourhoodBranching(Search search, ConflictGraph graph, Violations violations) {
        this.search = search;
        this.graph = graph;
        this.violations = violations;
        domain = search.domain();
        gains = new double[2][domain.size() + 1];
        observations = new int[2][domain.size() + 1];
    }

    private record Choice(Violation violation, double vertexGain, double neighboursGain) {
        double score() {
            return Math.max(vertexGain, LEAST_GAIN) * Math.max(neighboursGain, LEAST_GAIN);
        }
    }

    Enforcement branch(Candidate candidate, List<Violation> violated) {
        List<Choice> ranked = violated.stream()
                .map(violation -> new Choice(
                        violation, predict(violation, Alternative.VERTEX), predict(violation, Alternative.NEIGHBOURS)))
                .sorted(Comparator.comparingDouble(Choice::score).reversed())
                .toList();
        Choice best = ranked.get(0);
        if (candidate.isLpOptimum() && mayTry()) {
            int before = domain.changeCount();
            best = tryBest(ranked);
            if (domain.isFailed() || domain.changeCount() > before) {
                return Enforcement.REDUCED_DOMAIN;
            }
        }
        int vertex = best.violation().variable();
        Alternative first = best.neighboursGain() <= best.vertexGain() ? Alternative.NEIGHBOURS : Alternative.VERTEX;
        first.impose(graph, vertex, domain, candidate.addChild());
        first.other().impose(graph, vertex, domain, candidate.addChild());
        return Enforcement.BRANCHED;
    }

    private boolean mayTry() {
        return strongWork < STARTING_WORK + WORK_SHARE * search.relaxation().nodeWork()
                && !search.effort().isStopped();
    }

    /** Ends early if an alternative proves useless, and then imposes the other on the node. */
    private Choice tryBest(List<Choice> ranked) {
        Choice best = ranked.get(0);
        int sinceBest = 0;
        try (Probe probe = search.probe()) {
            for (int rank = 0; rank < ranked.size() && sinceBest < LOOKAHEAD && mayTry(); rank++) {
                Choice choice = ranked.get(rank);
                Violation violation = choice.violation();
                if (observations[Alternative.VERTEX.ordinal()][violation.variable()] < RELIABLE) {
                    double neighbours = measure(probe, violation, Alternative.NEIGHBOURS);
                    double vertex = Double.isInfinite(neighbours) ? 0 : measure(probe, violation, Alternative.VERTEX);
                    choice = new Choice(violation, vertex, neighbours);
                }
                if (Double.isInfinite(choice.score())) {
                    return choice;
                }
                boolean better = rank == 0 || choice.score() > best.score();
                best = better ? choice : best;
                sinceBest = better ? 0 : sinceBest + 1;
            }
        }
        return best;
    }

    /** The rise of the objective, which is infinite if the alternative holds nothing better than the incumbent. */
    private double measure(Probe probe, Violation violation, Alternative alternative) {
        long before = search.effort().work();
        double gain = Double.POSITIVE_INFINITY;
        probe.push();
        if (alternative.impose(graph, violation.variable(), domain, Reason.DECISION) && probe.propagate()) {
            gain = judge(probe.solveLp(MOST_ITERATIONS), violation, alternative);
        }
        probe.pop();
        probe.resetBasis();
        if (Double.isInfinite(gain)) {
            alternative.other().impose(graph, violation.variable(), domain, Reason.UNEXPLAINED);
        }
        strongWork += search.effort().work() - before;
        return gain;
    }

    private double judge(LpSolution child, Violation violation, Alternative alternative) {
        LpStatus status = child.status();
        if (status == LpStatus.INFEASIBLE) {
            return Double.POSITIVE_INFINITY;
        }
        if (status == LpStatus.FAILED || status == LpStatus.UNBOUNDED || !Double.isFinite(child.objective())) {
            return status == LpStatus.CUTOFF ? Double.POSITIVE_INFINITY : 0;
        }
        double gain =
                Math.max(0, child.objective() - search.relaxation().solution().objective());
        for (int place : new int[] {violation.variable(), domain.size()}) {
            gains[alternative.ordinal()][place] += gain / zeroed(violation, alternative);
            observations[alternative.ordinal()][place]++;
        }
        boolean optimal = status == LpStatus.OPTIMAL;
        if (optimal
                && child.fractionalCount() == 0
                && violations.of(child.values()).isEmpty()) {
            search.solutions().submit(child.values());
        }
        boolean useless = status == LpStatus.CUTOFF
                || (optimal && child.objective() > search.solutions().cutoff());
        return useless ? Double.POSITIVE_INFINITY : gain;
    }

    private double predict(Violation violation, Alternative alternative) {
        int[] counts = observations[alternative.ordinal()];
        int place = counts[violation.variable()] > 0 ? violation.variable() : domain.size();
        double perUnit = counts[place] > 0 ? gains[alternative.ordinal()][place] / counts[place] : 1;
        return perUnit * zeroed(violation, alternative);
    }

    private static double zeroed(Violation violation, Alternative alternative) {
        return alternative == Alternative.VERTEX ? violation.size() : violation.around();
    }
}
