package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;

import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.cp.constraint.Circuit;
import org.cinch.cp.constraint.Table;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;

/** The shortest round trip through some cities, stated by global constraints. */
public final class RoundTrip {
    private RoundTrip() {}

    /** Solves it for distances of up to 1000, which need not be symmetric. */
    public static Result solve(long[][] distances) {
        int cities = distances.length;
        Model model = new Model("round trip");
        List<Variable> successors = new ArrayList<>();
        List<Variable> legs = new ArrayList<>();
        for (int city = 0; city < cities; city++) {
            successors.add(model.integer(0, cities - 1));
            legs.add(model.integer(0, 1000));
            model.add(Table.element(legs.get(city), successors.get(city), 0, distances[city]));
        }
        model.add(new Circuit(successors, 0));
        model.minimize(sum(legs));
        return Solver.standard().solve(model);
    }
}
