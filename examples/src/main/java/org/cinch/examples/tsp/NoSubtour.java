package org.cinch.examples.tsp;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Lock;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * At least two chosen edges leave every proper subset of the cities.
 *
 * @param cities the number of cities
 * @param variables a binary for each edge, at the position that {@link #edge} gives
 */
public record NoSubtour(int cities, List<Variable> variables) implements Constraint {
    /** The whole problem: two edges at each city, no subtour, and the least total distance. */
    public static Model model(String name, double[][] distance) {
        Model model = new Model(name);
        LinearExpression.Builder length = LinearExpression.builder();
        for (int from = 0; from < distance.length; from++) {
            for (int to = 0; to < from; to++) {
                length.add(distance[from][to], model.binary("edge_" + (to + 1) + "_" + (from + 1)));
            }
        }
        model.minimize(length.build());
        for (int city = 0; city < distance.length; city++) {
            LinearExpression.Builder degree = LinearExpression.builder();
            for (int other = 0; other < distance.length; other++) {
                if (other != city) {
                    degree.add(1, model.variables().get(edge(city, other)));
                }
            }
            model.add("degree_" + (city + 1), degree.build().equalTo(2));
        }
        model.add("no_subtour", new NoSubtour(distance.length, List.copyOf(model.variables())));
        return model;
    }

    /** The position of the edge between two different cities. */
    static int edge(int first, int second) {
        int higher = Math.max(first, second);
        return higher * (higher - 1) / 2 + Math.min(first, second);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return MinimumCuts.below(2, cities, edge -> values.value(variables.get(edge)))
                .isEmpty();
    }

    /** More edges never disconnect the cities. */
    @Override
    public Lock lock(Variable variable) {
        return Lock.DOWN;
    }
}
