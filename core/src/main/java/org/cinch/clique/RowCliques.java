package org.cinch.clique;

import java.util.ArrayList;
import java.util.List;
import org.cinch.domain.TrailedDomain;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.state.Side;

/** Finds the cliques in a row: sets of literals so heavy that no two fit into its slack (Achterberg 2007, 10.1). */
final class RowCliques {
    /** The cliques that swap in one lighter literal may together be this many times as long as the row. */
    private static final int GROWTH_LIMIT = 4;

    private RowCliques() {}

    static void extract(Row row, Side side, TrailedDomain domain, Cliques cliques) {
        double slack = side == Side.UPPER ? row.upper() : -row.lower();
        double heaviest = 0;
        double second = 0;
        for (int position = 0; position < row.size() && Double.isFinite(slack); position++) {
            int column = row.column(position);
            double coefficient = -side.sign() * row.coefficient(position);
            slack -= coefficient * domain.globalBound(column, Side.minimizing(coefficient));
            if (domain.isBinary(column)) {
                second = Math.max(second, Math.min(heaviest, Math.abs(coefficient)));
                heaviest = Math.max(heaviest, Math.abs(coefficient));
            }
        }
        double capacity = slack + domain.tolerances().feasibility() + Tolerances.EPSILON * Math.abs(slack);
        if (Double.isFinite(slack) && second > 0 && heaviest + second > capacity) {
            List<Item> items = new ArrayList<>();
            for (int position = 0; position < row.size(); position++) {
                double coefficient = -side.sign() * row.coefficient(position);
                if (domain.isBinary(row.column(position))) {
                    items.add(new Item(Literals.of(row.column(position), coefficient > 0), Math.abs(coefficient)));
                }
            }
            addCliques(items, capacity, GROWTH_LIMIT * row.size(), cliques);
        }
    }

    /** The two heaviest items are known not to fit together. */
    private static void addCliques(List<Item> items, double capacity, int mostLiterals, Cliques cliques) {
        items.sort((first, second) -> Double.compare(second.weight(), first.weight()));
        int heavy = 1;
        while (heavy < items.size()
                && items.get(heavy - 1).weight() + items.get(heavy).weight() > capacity) {
            heavy++;
        }
        cliques.add(clique(items, heavy - 1, heavy - 1));
        int budget = mostLiterals;
        for (int light = heavy; light < items.size() && budget > 0; light++) {
            while (heavy > 0 && items.get(heavy - 1).weight() + items.get(light).weight() <= capacity) {
                heavy--;
            }
            cliques.add(clique(items, heavy, light));
            budget -= heavy + 1;
        }
    }

    /** So many of the heaviest items, and one more. */
    private static int[] clique(List<Item> items, int heaviest, int extra) {
        int[] literals = new int[heaviest + 1];
        for (int position = 0; position < heaviest; position++) {
            literals[position] = items.get(position).literal();
        }
        literals[heaviest] = items.get(extra).literal();
        return literals;
    }

    private record Item(int literal, double weight) {}
}
