package org.cinch.mip.cut.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * The flow conservation rows of a model, as a directed graph. A node is a row whose coefficients can be scaled to 1 for
 * the arcs that enter it and -1 for those that leave; an arc is a column. Each connected part is a commodity. It has
 * one more node, without a row, at which the arcs end that are in only one of its rows.
 *
 * <p>Rows are taken greedily, the likeliest first, as long as they fit (after Achterberg and Raack 2010). A wrong guess
 * can only cost cuts, since every cut is derived from a sum of the rows themselves.
 */
final class Network {
    static final int NONE = -1;

    private final SeparationLp lp;
    private final IntArrayList rows = new IntArrayList();
    private final DoubleArrayList scales = new DoubleArrayList();
    private final int[] heads;
    private final int[] tails;
    private final IntArrayList commodityOfNode = new IntArrayList();
    private final List<Commodity> commodities = new ArrayList<>();

    private Network(SeparationLp lp) {
        this.lp = lp;
        heads = new int[lp.columnCount()];
        tails = new int[lp.columnCount()];
        Arrays.fill(heads, NONE);
        Arrays.fill(tails, NONE);
        Ranking candidates = new Ranking();
        for (int row = 0; row < lp.modelRowCount(); row++) {
            rank(row, candidates);
        }
        // The sets hold nodes as they are (2 n) or negated (2 n + 1) that agree on the direction of their arcs.
        DisjointSets agreeing = new DisjointSets(2 * candidates.size());
        IntHashSet neighbours = new IntHashSet();
        for (int rank = 0; rank < candidates.size(); rank++) {
            tryRow(candidates.get(rank), agreeing, neighbours);
        }
        orient(agreeing);
    }

    /** The one that a search's separators share. */
    static Network of(SeparationLp lp) {
        return lp.search().shared(Network.class, search -> new Network(lp));
    }

    static boolean hasEqualMagnitudes(Row row) {
        for (int position = 1; position < row.size(); position++) {
            if (Math.abs(row.coefficient(position)) != Math.abs(row.coefficient(0))) {
                return false;
            }
        }
        return true;
    }

    int nodeCount() {
        return commodityOfNode.size();
    }

    boolean hasRow(int node) {
        return node < rows.size();
    }

    /** The row of a node, whose columns are the node's arcs. */
    Row row(int node) {
        return lp.row(rows.get(node));
    }

    boolean isArc(int column) {
        return heads[column] != NONE;
    }

    /** The node that an arc enters if the direction is 1, and leaves if it is -1. */
    int head(int arc, int direction) {
        return direction > 0 ? heads[arc] : tails[arc];
    }

    int tail(int arc, int direction) {
        return head(arc, -direction);
    }

    /** The least by which a node's inflow exceeds its outflow, or the reverse if the direction is -1. */
    double demand(int node, int direction) {
        if (!hasRow(node)) {
            return Double.NEGATIVE_INFINITY;
        }
        double scale = direction * scales.get(node);
        return scale * lp.bound(lp.slack(rows.get(node)), Side.minimizing(scale));
    }

    /** Adds a multiple of a node's inflow less its outflow, as an equation. */
    void addTo(LinearForm equation, int node, double factor) {
        equation.addEquation(rows.get(node), factor * scales.get(node));
    }

    List<Commodity> commodities() {
        return commodities;
    }

    int commodityOf(int node) {
        return commodityOfNode.get(node);
    }

    /** Equations come first, and among those the rows with many arcs each way, which a sum of flows has not. */
    private void rank(int index, Ranking candidates) {
        Row row = lp.row(index);
        lp.charge(2L * row.size());
        boolean equation = lp.isFixed(lp.slack(index));
        if (row.size() < 2 || !hasEqualMagnitudes(row) || Double.isInfinite(lp.distance(lp.slack(index)))) {
            return;
        }
        int positive = 0;
        int flows = 0;
        for (int position = 0; position < row.size(); position++) {
            if (lp.lower(row.column(position)) < 0) {
                return;
            }
            positive += row.coefficient(position) > 0 ? 1 : 0;
            flows += lp.isFlow(row.column(position)) ? 1 : 0;
        }
        if (equation || flows == row.size()) {
            double balance = (Math.min(positive, row.size() - positive) + 0.5) / (row.size() + 1);
            candidates.add(index, (equation ? 2 : 0) + (flows == row.size() ? 1 : 0) + balance);
        }
    }

    /** Until {@link #orient}, an arc's head and tail are the first and second signed node that it enters. */
    private void tryRow(int index, DisjointSets agreeing, IntHashSet neighbours) {
        Row row = lp.row(index);
        lp.charge(8L * row.size());
        neighbours.clear();
        for (int position = 0; position < row.size(); position++) {
            int arc = row.column(position);
            if (tails[arc] != NONE) {
                return;
            }
            if (heads[arc] != NONE) {
                int neighbour = heads[arc] ^ (row.coefficient(position) > 0 ? 1 : 0);
                neighbours.add(agreeing.find(neighbour));
                if (neighbours.contains(agreeing.find(neighbour ^ 1))) {
                    return;
                }
            }
        }
        int node = 2 * rows.size();
        rows.add(index);
        for (int position = 0; position < row.size(); position++) {
            int arc = row.column(position);
            int entered = node ^ (row.coefficient(position) > 0 ? 0 : 1);
            if (heads[arc] == NONE) {
                heads[arc] = entered;
            } else {
                tails[arc] = entered;
                agreeing.merge(heads[arc], entered ^ 1);
                agreeing.merge(heads[arc] ^ 1, entered);
            }
        }
    }

    private void orient(DisjointSets agreeing) {
        IntIntHashMap numbers = new IntIntHashMap();
        for (int node = 0; node < rows.size(); node++) {
            int plain = agreeing.find(2 * node);
            int negated = agreeing.find(2 * node + 1);
            scales.add((plain < negated ? 1 : -1) / Math.abs(row(node).coefficient(0)));
            int number = numbers.getIfAbsentPut(Math.min(plain, negated), commodities.size());
            if (number == commodities.size()) {
                commodities.add(new Commodity(new IntArrayList(), new IntArrayList()));
            }
            commodityOfNode.add(number);
            commodities.get(number).nodes().add(node);
        }
        for (int number = 0; number < commodities.size(); number++) {
            commodities.get(number).nodes().add(nodeCount());
            commodityOfNode.add(number);
        }
        for (int arc = 0; arc < heads.length; arc++) {
            if (isArc(arc)) {
                int first = heads[arc] / 2;
                int second = tails[arc] == NONE ? rows.size() + commodityOf(first) : tails[arc] / 2;
                boolean entersFirst = (heads[arc] % 2 == 0) == (scales.get(first) > 0);
                heads[arc] = entersFirst ? first : second;
                tails[arc] = entersFirst ? second : first;
                commodities.get(commodityOf(first)).arcs().add(arc);
            }
        }
    }

    /** A connected part of the network. */
    record Commodity(IntArrayList nodes, IntArrayList arcs) {}
}
