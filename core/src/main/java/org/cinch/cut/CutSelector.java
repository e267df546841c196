package org.cinch.cut;

import java.util.ArrayList;
import java.util.List;
import org.cinch.effort.Meter;
import org.cinch.state.Domain;

/** Picks deep, sparse cuts that are nearly orthogonal to each other (Achterberg 2007, 3.3.8). */
final class CutSelector {
    static final double MOST_PARALLEL = 0.1;

    /** A cut that is short, or scores nearly as well as the best, may be this parallel to the others. */
    static final double MOST_PARALLEL_IF_GOOD = 0.5;

    private static final int SHORT = 30;
    private static final double GOOD_SHARE = 0.9;

    /** Every term slows the LP, and so counts for this much of one that can move. */
    private static final double SIZE_WEIGHT = 0.1;

    private static final double LEAST_ROOM = 1e-6;

    private final ChosenCuts chosen;

    CutSelector(int columnCount, Meter meter) {
        this.chosen = new ChosenCuts(columnCount, meter);
    }

    /**
     * Scores a candidate by the distance that it cuts off, for each variable that has room to move towards it. The
     * others are left out of the distance too, or else lifting them would make a cut look weaker.
     */
    static void score(Cut cut, double violation, double[] values, Domain domain) {
        double squares = Double.MIN_NORMAL;
        int movable = 0;
        for (int position = 0; position < cut.row.size(); position++) {
            int column = cut.row.column(position);
            double coefficient = cut.row.coefficient(position);
            double room =
                    coefficient > 0 ? values[column] - domain.lower(column) : domain.upper(column) - values[column];
            if (room > LEAST_ROOM) {
                squares += coefficient * coefficient;
                movable++;
            }
        }
        double size = movable + SIZE_WEIGHT * cut.row.size();
        cut.score = violation / (Math.sqrt(squares) * size);
    }

    /** Chooses from the candidates, which it reorders, within limits on number and total size. */
    List<Cut> select(List<Cut> candidates, int mostCuts, long mostNonzeros) {
        candidates.sort((first, second) -> Double.compare(second.score, first.score));
        List<Cut> selected = new ArrayList<>();
        chosen.clear(Math.min(mostCuts, candidates.size()));
        double best = candidates.isEmpty() ? 0 : candidates.get(0).score;
        long nonzeros = 0;
        for (Cut cut : candidates) {
            if (selected.size() == mostCuts || nonzeros >= mostNonzeros) {
                break;
            }
            boolean lenient = cut.row.size() <= SHORT || cut.score >= GOOD_SHARE * best;
            if (chosen.parallelism(cut) <= (lenient ? MOST_PARALLEL_IF_GOOD : MOST_PARALLEL)) {
                chosen.add(cut);
                selected.add(cut);
                nonzeros += cut.row.size();
            }
        }
        return selected;
    }
}
