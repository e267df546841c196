package org.cinch.cp.circuit;

import java.util.BitSet;
import java.util.List;
import org.cinch.cp.literal.LiteralList;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/**
 * The arcs whose literals are true form one cycle, or none, and a loop at every other node. Without loops it is a
 * circuit. Its handler leaves it to other constraints that one arc leaves each node, and one enters it.
 */
public final class Tour implements ExplainedConstraint {
    /** Each node's first outgoing arc, and at last the number of arcs. */
    final int[] starts;
    /** The node that each arc leads to, ascending for each tail. */
    final int[] heads;

    final LiteralList literals;

    public Tour(int[] starts, int[] heads, LiteralList literals) {
        this.starts = starts;
        this.heads = heads;
        this.literals = literals;
    }

    @Override
    public List<Variable> variables() {
        return literals.variables();
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        int[] successors = new int[starts.length - 1];
        BitSet entered = new BitSet();
        BitSet visited = new BitSet();
        for (int node = 0; node < successors.length; node++) {
            int leaving = 0;
            for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
                if (literals.isTrue(arc, values)) {
                    successors[node] = heads[arc];
                    leaving++;
                }
            }
            if (leaving != 1 || entered.get(successors[node])) {
                return false;
            }
            entered.set(successors[node]);
            visited.set(node, successors[node] != node);
        }
        for (int node = visited.nextSetBit(0); node >= 0 && visited.get(node); node = successors[node]) {
            visited.clear(node);
        }
        return visited.isEmpty();
    }
}
