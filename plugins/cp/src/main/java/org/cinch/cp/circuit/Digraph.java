package org.cinch.cp.circuit;

import java.util.Arrays;
import org.cinch.cp.literal.StoredReasons;
import org.cinch.search.Literals;
import org.cinch.state.Domain;
import org.cinch.state.Reason;

/** The arcs of a tour in one search, by their tails. A node is mandatory if its loop is absent or false. */
final class Digraph {
    static final int NONE = -1;

    final int size;
    final int[] starts;
    final int[] tails;
    final int[] heads;
    final int[] literals;
    /** The literal of each node's loop, or {@link #NONE}. */
    final int[] loops;

    Digraph(int[] starts, int[] heads, int[] literals) {
        size = starts.length - 1;
        this.starts = starts;
        this.heads = heads;
        this.literals = literals;
        tails = new int[heads.length];
        loops = new int[size];
        for (int node = 0; node < size; node++) {
            Arrays.fill(tails, starts[node], starts[node + 1], node);
            loops[node] = literal(node, node);
        }
    }

    /** The graph with each arc turned round. */
    Digraph reversed() {
        int[] newStarts = new int[size + 1];
        for (int head : heads) {
            newStarts[head + 1]++;
        }
        for (int node = 0; node < size; node++) {
            newStarts[node + 1] += newStarts[node];
        }
        int[] next = newStarts.clone();
        int[] newHeads = new int[heads.length];
        int[] newLiterals = new int[heads.length];
        for (int arc = 0; arc < heads.length; arc++) {
            newHeads[next[heads[arc]]] = tails[arc];
            newLiterals[next[heads[arc]]++] = literals[arc];
        }
        return new Digraph(newStarts, newHeads, newLiterals);
    }

    /** The literal of the arc between two nodes, or {@link #NONE}. */
    int literal(int tail, int head) {
        int arc = Arrays.binarySearch(heads, starts[tail], starts[tail + 1], head);
        return arc < 0 ? NONE : literals[arc];
    }

    boolean isMandatory(int node, Domain domain) {
        return loops[node] == NONE || Literals.isFalse(loops[node], domain);
    }

    /** Adds the premise that a node is mandatory. */
    void addMandatory(int node, StoredReasons reasons) {
        if (loops[node] != NONE) {
            reasons.addFalse(loops[node]);
        }
    }

    /** Deduces that the cycle leaves a node out. */
    void skip(int node, Domain domain, Reason reason, int tag) {
        if (loops[node] == NONE) {
            domain.fail(reason, tag);
        } else {
            Literals.makeTrue(loops[node], domain, reason, tag);
        }
    }
}
