package org.cinch.cp.matching;

import java.util.Arrays;
import org.cinch.cp.literal.OpenLiterals;
import org.cinch.cp.literal.StoredReasons;
import org.cinch.search.Effort;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Removes the edges between variables and values that lie in no matching of all variables (Régin 1994). A variable
 * points to those that are matched to its other values. A strongly connected component from which no free value can be
 * reached is a Hall set, which uses up its values; it explains why others lose them (Downing, Feydy and Stuckey 2012).
 * The matching is kept from call to call, since backtracking only adds edges.
 */
final class ValueGraph {
    private static final int NONE = -1;

    private final Domain domain;
    private final Effort effort;
    private final StoredReasons reasons;
    private final OpenLiterals open;
    private final int[] columns;
    private final int[] starts;
    private final long[] values;
    private final int[] literals;
    /** For each edge, the number of its value. */
    private final int[] heads;

    private final int[] matchedEdge;
    private final int[] matchedVariable;
    /** The variables, component by component, each after those that it reaches. Also the queue of an augmentation. */
    private final int[] order;
    /** For each variable, the position in the order at which its component begins, or {@link #NONE}. */
    private final int[] component;
    /** Tarjan's numbers, from 1. */
    private final int[] discovery;

    private final int[] lowLink;
    private final int[] parent;
    /** The edge by which an augmentation has reached a variable, or at which the search for components goes on. */
    private final int[] cursor;

    private final IntArrayList unfinished = new IntArrayList();
    /** Whether a variable reaches a free value. */
    private final boolean[] isLoose;
    /** For the position at which a component begins, the tag of its reason, or {@link #NONE}. */
    private final int[] tags;

    private int ordered;
    private int discovered;
    private long visits;

    ValueGraph(Search search, DistinctValues distinct, int[] columns, int[] literals, StoredReasons reasons) {
        domain = search.domain();
        effort = search.effort();
        this.reasons = reasons;
        this.columns = columns;
        this.literals = literals;
        open = new OpenLiterals(search, literals);
        starts = distinct.starts;
        values = distinct.values;
        heads = new int[values.length];
        LongIntHashMap numbers = new LongIntHashMap();
        for (int edge = 0; edge < heads.length; edge++) {
            heads[edge] = numbers.getIfAbsentPut(values[edge], numbers.size());
        }
        matchedEdge = new int[columns.length];
        matchedVariable = new int[numbers.size()];
        Arrays.fill(matchedEdge, NONE);
        Arrays.fill(matchedVariable, NONE);
        order = new int[columns.length];
        component = new int[columns.length];
        discovery = new int[columns.length];
        lowLink = new int[columns.length];
        parent = new int[columns.length];
        cursor = new int[columns.length];
        isLoose = new boolean[columns.length];
        tags = new int[columns.length];
    }

    void propagate() {
        visits = columns.length;
        if (repairMatching() && findComponents()) {
            prune();
        }
        effort.charge(3 * visits);
    }

    private boolean repairMatching() {
        for (int variable = 0; variable < columns.length; variable++) {
            int edge = matchedEdge[variable];
            if (edge != NONE && Literals.isFalse(literals[edge], domain)) {
                matchedEdge[variable] = NONE;
                matchedVariable[heads[edge]] = NONE;
            }
        }
        Arrays.fill(component, NONE);
        for (int variable = 0; variable < columns.length; variable++) {
            if (matchedEdge[variable] == NONE && !augment(variable)) {
                domain.fail(reasons, reasonOf(0));
                return false;
            }
        }
        return true;
    }

    /** Searches breadth first for a free value. Without one, the variables met are component 0, and lack a value. */
    private boolean augment(int root) {
        ordered = 0;
        order[ordered++] = root;
        component[root] = 0;
        for (int next = 0; next < ordered; next++) {
            int variable = order[next];
            int end = starts[variable + 1];
            for (int edge = open.next(starts[variable], end); edge < end; edge = open.next(edge + 1, end)) {
                visits++;
                int owner = matchedVariable[heads[edge]];
                if (owner == NONE) {
                    flip(variable, edge, root);
                    return true;
                }
                if (component[owner] == NONE) {
                    component[owner] = 0;
                    parent[owner] = variable;
                    cursor[owner] = edge;
                    order[ordered++] = owner;
                }
            }
        }
        return false;
    }

    private void flip(int last, int freeEdge, int root) {
        int edge = freeEdge;
        for (int variable = last; variable != NONE; variable = variable == root ? NONE : parent[variable]) {
            matchedEdge[variable] = edge;
            matchedVariable[heads[edge]] = variable;
            edge = cursor[variable];
        }
        for (int position = 0; position < ordered; position++) {
            component[order[position]] = NONE;
        }
    }

    /** Tarjan's algorithm. Returns whether an edge leads into a Hall set from outside. */
    private boolean findComponents() {
        Arrays.fill(discovery, 0);
        discovered = 0;
        ordered = 0;
        boolean canPrune = false;
        for (int root = 0; root < columns.length; root++) {
            int variable = discovery[root] == 0 ? discover(root, NONE) : NONE;
            while (variable != NONE) {
                int end = starts[variable + 1];
                int edge = open.next(cursor[variable], end);
                if (edge == end) {
                    closeComponent(variable);
                    variable = parent[variable];
                    continue;
                }
                visits++;
                int owner = matchedVariable[heads[edge]];
                if (owner != NONE && discovery[owner] == 0) {
                    // The edge is looked at again on the way back.
                    cursor[variable] = edge;
                    variable = discover(owner, variable);
                    continue;
                }
                cursor[variable] = edge + 1;
                isLoose[variable] |= owner == NONE || isLoose[owner];
                if (owner != NONE && component[owner] == NONE) {
                    lowLink[variable] = Math.min(lowLink[variable], lowLink[owner]);
                } else {
                    canPrune |= owner != NONE && !isLoose[owner];
                }
            }
        }
        return canPrune;
    }

    private int discover(int variable, int from) {
        discovery[variable] = ++discovered;
        lowLink[variable] = discovered;
        parent[variable] = from;
        cursor[variable] = starts[variable];
        isLoose[variable] = false;
        unfinished.add(variable);
        return variable;
    }

    private void closeComponent(int root) {
        if (lowLink[root] == discovery[root]) {
            int start = ordered;
            tags[start] = NONE;
            int member;
            do {
                member = unfinished.removeAtIndex(unfinished.size() - 1);
                component[member] = start;
                isLoose[member] = isLoose[root];
                order[ordered++] = member;
            } while (member != root);
        }
    }

    /** A component loses its edges into earlier ones before it serves as a Hall set by itself. */
    private void prune() {
        for (int position = 0; position < ordered && !domain.isFailed(); position++) {
            int variable = order[position];
            int end = starts[variable + 1];
            for (int edge = open.next(starts[variable], end); edge < end; edge = open.next(edge + 1, end)) {
                visits++;
                int owner = matchedVariable[heads[edge]];
                if (owner != NONE && !isLoose[owner] && component[owner] != component[variable]) {
                    int hall = component[owner];
                    tags[hall] = tags[hall] == NONE ? reasonOf(hall) : tags[hall];
                    if (!Literals.makeTrue(Literals.negation(literals[edge]), domain, reasons, tags[hall])) {
                        return;
                    }
                }
            }
        }
    }

    /** Says that the variables of a component have no values but those matched within it. */
    private int reasonOf(int hall) {
        for (int position = hall; position < ordered && component[order[position]] == hall; position++) {
            int variable = order[position];
            int column = columns[variable];
            int start = starts[variable];
            int end = starts[variable + 1];
            visits += end - start;
            int from = start;
            int to = end;
            while (from < to && values[from] < domain.lower(column) && !isMatchedWithin(from, hall)) {
                from++;
            }
            while (from < to && values[to - 1] > domain.upper(column) && !isMatchedWithin(to - 1, hall)) {
                to--;
            }
            if (from > start) {
                reasons.addBound(column, Side.LOWER, values[from - 1] + 1.0);
            }
            if (to < end) {
                reasons.addBound(column, Side.UPPER, values[to] - 1.0);
            }
            for (int edge = from; edge < to; edge++) {
                if (!isMatchedWithin(edge, hall)) {
                    reasons.addFalse(literals[edge]);
                }
            }
        }
        return reasons.finish();
    }

    private boolean isMatchedWithin(int edge, int hall) {
        int owner = matchedVariable[heads[edge]];
        return owner != NONE && component[owner] == hall;
    }
}
