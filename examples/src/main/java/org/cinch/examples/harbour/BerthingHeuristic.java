package org.cinch.examples.harbour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cinch.model.Constraint;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/** Goes through the pairs of a ship and a berth, the LP's favourites first, and takes each that still fits. */
final class BerthingHeuristic implements Heuristic {
    private final Search search;
    private final List<Choice> choices = new ArrayList<>();

    /** A ship at a berth. The choices of one berth share its list of moored ships. */
    private record Choice(Ship ship, int column, List<Ship> moored) {}

    BerthingHeuristic(Search search) {
        this.search = search;
        for (Constraint constraint : search.problem().constraints()) {
            if (constraint instanceof OneAtATime rule) {
                List<Ship> moored = new ArrayList<>();
                for (Ship ship : rule.berth().ships()) {
                    choices.add(new Choice(
                            ship, search.problem().column(rule.berth().takes(ship)), moored));
                }
            }
        }
    }

    /** It keeps out of other models, and takes at most a tenth of the work. */
    @Override
    public boolean isDue(Timing timing) {
        return !choices.isEmpty()
                && search.effort().ownWork() <= search.effort().work() / 10;
    }

    @Override
    public void run(Timing timing) {
        double[] lp = search.relaxation().solution().values();
        choices.sort(Comparator.comparingDouble((Choice choice) -> -lp[choice.column()])
                .thenComparingDouble(choice -> search.problem().cost(choice.column())));
        choices.forEach(choice -> choice.moored().clear());
        double[] values = lp.clone();
        Set<Ship> placed = new HashSet<>();
        for (Choice choice : choices) {
            values[choice.column()] = 0;
            if (!placed.contains(choice.ship()) && Timetable.exists(choice.moored(), choice.ship())) {
                values[choice.column()] = 1;
                choice.moored().add(choice.ship());
                placed.add(choice.ship());
            }
        }
        search.effort().charge(100L * choices.size());
        search.solutions().submit(values);
    }
}
