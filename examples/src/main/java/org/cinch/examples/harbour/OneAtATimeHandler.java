package org.cinch.examples.harbour;

import java.util.List;
import java.util.function.IntPredicate;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Side;

/** Keeps ships away from the berths that have no time left for them, and can say why. */
final class OneAtATimeHandler extends ScopedHandler<OneAtATime> {
    OneAtATimeHandler(Search search) {
        super(search, OneAtATime.class);
    }

    @Override
    protected void propagate(int index) {
        Domain domain = search().domain();
        List<Ship> moored = ships(index, column -> domain.lower(column) == 1);
        if (!Timetable.exists(moored)) {
            domain.fail(this, index);
            return;
        }
        for (Ship ship : ships(index, column -> !domain.isFixed(column))) {
            if (!Timetable.exists(moored, ship)) {
                domain.tighten(column(index, ship), Side.UPPER, 0, this, index);
            }
        }
    }

    @Override
    public void explain(int index, Explanation explanation) {
        int refused = explanation.variable();
        List<Ship> involved = ships(index, column -> column == refused || explanation.bound(column, Side.LOWER) == 1);
        for (Ship ship : Timetable.clash(involved)) {
            if (column(index, ship) != refused) {
                explanation.add(column(index, ship), Side.LOWER);
            }
        }
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        List<Ship> clash = Timetable.clash(ships(index, column -> candidate.values()[column] > 0.5));
        candidate.separate(search().problem().row(constraint(index).berth().notAll(clash)));
        return Enforcement.SEPARATED;
    }

    /** The ships whose columns in a constraint pass a test. */
    private List<Ship> ships(int index, IntPredicate test) {
        return constraint(index).berth().ships().stream()
                .filter(ship -> test.test(column(index, ship)))
                .toList();
    }

    private int column(int index, Ship ship) {
        return scope(index)[ship.number()];
    }
}
