package org.cinch.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The travelling salesman problem, with a lambda that adds a subtour constraint only when it is violated. */
public final class LazyTsp {
    private LazyTsp() {}

    /** The length of the shortest tour, given the symmetric distances between three or more cities. */
    public static double shortestTour(double[][] distance) {
        int cities = distance.length;
        Model model = new Model("tsp");
        Variable[][] edge = new Variable[cities][cities];
        LinearExpression.Builder length = LinearExpression.builder();
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < from; to++) {
                edge[from][to] = edge[to][from] = model.binary(from + "-" + to);
                length.add(distance[from][to], edge[from][to]);
            }
        }
        model.minimize(length.build());
        for (int city = 0; city < cities; city++) {
            model.add(LinearExpression.sum(leaving(List.of(city), edge)).equalTo(2));
        }
        model.add(Constraint.lazy(model.variables(), (point, violated) -> {
            List<Integer> reached = new ArrayList<>(List.of(0));
            for (int next = 0; next < reached.size(); next++) {
                Variable[] edges = edge[reached.get(next)];
                IntStream.range(0, cities)
                        .filter(to -> !reached.contains(to) && point.value(edges[to]) == 1)
                        .forEach(reached::add);
            }
            if (reached.size() < cities) {
                violated.accept(LinearExpression.sum(leaving(reached, edge)).atLeast(2));
            }
        }));
        return Solver.standard().solve(model).best().orElseThrow().objective();
    }

    private static List<Variable> leaving(List<Integer> set, Variable[][] edge) {
        List<Integer> rest = IntStream.range(0, edge.length)
                .filter(city -> !set.contains(city))
                .boxed()
                .toList();
        return set.stream()
                .flatMap(from -> rest.stream().map(to -> edge[from][to]))
                .toList();
    }
}
