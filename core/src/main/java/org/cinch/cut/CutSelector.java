package org.cinch.cut;

import java.util.ArrayList;
import java.util.List;
import org.cinch.effort.Meter;
import org.cinch.problem.Problem;
import org.cinch.relaxation.LpRow;

/** Picks deep, sparse cuts that are nearly orthogonal to each other (Achterberg 2007, 3.3.8). */
final class CutSelector {
    static final double MOST_PARALLEL = 0.1;

    /** A cut that scores nearly as well as the best may be this parallel to the others. */
    static final double MOST_PARALLEL_IF_GOOD = 0.5;

    private static final double GOOD_SHARE = 0.9;
    private static final double OBJECTIVE_WEIGHT = 0.1;
    private static final double DENSITY_WEIGHT = 2;

    private final Problem problem;
    private final ChosenCuts chosen;
    private final double costNorm;

    CutSelector(Problem problem, Meter meter) {
        this.problem = problem;
        this.chosen = new ChosenCuts(problem.columnCount(), meter);
        double squares = Double.MIN_NORMAL;
        for (int column = 0; column < problem.columnCount(); column++) {
            squares += problem.cost(column) * problem.cost(column);
        }
        this.costNorm = Math.sqrt(squares);
    }

    /** Scores a candidate by its efficacy, raised if it is parallel to the objective and lowered if it is dense. */
    void score(Cut cut, double efficacy) {
        double product = 0;
        for (int position = 0; position < cut.row.size(); position++) {
            product += cut.row.coefficient(position) * problem.cost(cut.row.column(position));
        }
        double objectiveParallelism = Math.abs(product) / (cut.norm * costNorm);
        double density = (double) cut.row.size() / problem.columnCount();
        cut.score = efficacy * (1 + OBJECTIVE_WEIGHT * objectiveParallelism) / (1 + DENSITY_WEIGHT * density);
    }

    /** Chooses from the candidates, which it reorders, within limits on number and total size. */
    List<LpRow> select(List<Cut> candidates, int mostCuts, long mostNonzeros) {
        candidates.sort((first, second) -> Double.compare(second.score, first.score));
        List<LpRow> rows = new ArrayList<>();
        chosen.clear(Math.min(mostCuts, candidates.size()));
        double best = candidates.isEmpty() ? 0 : candidates.get(0).score;
        long nonzeros = 0;
        for (Cut cut : candidates) {
            if (rows.size() == mostCuts || nonzeros >= mostNonzeros) {
                break;
            }
            if (chosen.parallelism(cut) <= (cut.score >= GOOD_SHARE * best ? MOST_PARALLEL_IF_GOOD : MOST_PARALLEL)) {
                chosen.add(cut);
                rows.add(cut.lpRow);
                nonzeros += cut.row.size();
            }
        }
        return rows;
    }
}
