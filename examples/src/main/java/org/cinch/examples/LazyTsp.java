package org.cinch.examples;

import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The travelling salesman problem on symmetric distances. A lambda adds subtour constraints as they are violated. */
public final class LazyTsp {
    private LazyTsp() {}

    public static double shortestTour(double[][] distance) {
        Model model = new Model("tsp");
        Variable[][] edge = new Variable[distance.length][distance.length];
        LinearExpression.Builder length = LinearExpression.builder();
        for (int from = 0; from < edge.length; from++) {
            for (int to = 0; to <= from; to++) {
                edge[from][to] = edge[to][from] = model.integer(from + "-" + to, 0, to == from ? 0 : 1);
                length.add(distance[from][to], edge[from][to]);
            }
        }
        model.minimize(length.build());
        for (Variable[] atCity : edge) {
            model.add(LinearExpression.sum(List.of(atCity)).equalTo(2));
        }
        model.add(Constraint.lazy(model.variables(), (point, violated) -> {
            List<Integer> tour = new ArrayList<>(List.of(0));
            List<Variable> inside = new ArrayList<>();
            for (int stop = 0; stop < tour.size(); stop++) {
                Variable[] fromHere = edge[tour.get(stop)];
                tour.subList(0, stop).forEach(earlier -> inside.add(fromHere[earlier]));
                for (int to = 0; to < edge.length; to++) {
                    if (point.value(fromHere[to]) == 1 && !tour.contains(to)) {
                        tour.add(to);
                    }
                }
            }
            if (tour.size() < edge.length) {
                violated.accept(LinearExpression.sum(inside).atMost(tour.size() - 1));
            }
        }));
        return Solver.standard().solve(model).best().orElseThrow().objective();
    }
}
