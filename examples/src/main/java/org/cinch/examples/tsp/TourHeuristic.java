package org.cinch.examples.tsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/** Walks from a random city along the edges that the LP likes best, then applies 2-opt until nothing is gained. */
final class TourHeuristic implements Heuristic {
    private static final double WORK_SHARE = 0.1;

    private final Search search;
    private final int cities;
    private final int[] columns;

    TourHeuristic(Search search) {
        this.search = search;
        Optional<NoSubtour> tour = search.problem().constraints().stream()
                .filter(NoSubtour.class::isInstance)
                .map(NoSubtour.class::cast)
                .findFirst();
        cities = tour.map(NoSubtour::cities).orElse(0);
        columns = tour.map(search.problem()::columns).orElse(new int[0]);
    }

    @Override
    public boolean isDue(Timing timing) {
        return cities > 0
                && search.effort().ownWork() <= WORK_SHARE * search.effort().work();
    }

    @Override
    public void run(Timing timing) {
        double[] values = search.relaxation().solution().values().clone();
        int[] tour = walk(values);
        boolean improved = true;
        while (improved) {
            improved = uncross(tour);
        }
        Arrays.stream(columns).forEach(column -> values[column] = 0);
        for (int stop = 0; stop < cities; stop++) {
            values[column(tour[stop], tour[(stop + 1) % cities])] = 1;
        }
        // The kernel checks every point, so a heuristic need not know about the model's other constraints.
        if (search.problem().objective(values) < search.solutions().cutoff()) {
            search.solutions().submit(values);
        }
    }

    private int[] walk(double[] values) {
        int[] tour = IntStream.range(0, cities).toArray();
        reverse(tour, 0, search.random().nextInt(cities));
        for (int stop = 1; stop < cities; stop++) {
            int best = stop;
            for (int other = stop + 1; other < cities; other++) {
                if (discounted(tour[stop - 1], tour[other], values) < discounted(tour[stop - 1], tour[best], values)) {
                    best = other;
                }
            }
            reverse(tour, stop, best);
        }
        return tour;
    }

    /** Reverses each stretch whose ends are then nearer to their neighbours, and returns whether there was any. */
    private boolean uncross(int[] tour) {
        boolean improved = false;
        for (int first = 1; first < cities; first++) {
            for (int last = first + 1; last < cities; last++) {
                int before = tour[first - 1];
                int after = tour[(last + 1) % cities];
                if (distance(before, tour[last]) + distance(tour[first], after)
                        < distance(before, tour[first]) + distance(tour[last], after) - Tolerances.EPSILON) {
                    reverse(tour, first, last);
                    improved = true;
                }
            }
        }
        search.effort().charge(4L * cities * cities);
        return improved;
    }

    private double discounted(int from, int to, double[] values) {
        return distance(from, to) * (1 - values[column(from, to)]);
    }

    private double distance(int from, int to) {
        return search.problem().cost(column(from, to));
    }

    private int column(int from, int to) {
        return columns[NoSubtour.edge(from, to)];
    }

    private static void reverse(int[] tour, int first, int last) {
        for (int left = first, right = last; left < right; left++, right--) {
            int city = tour[left];
            tour[left] = tour[right];
            tour[right] = city;
        }
    }
}
