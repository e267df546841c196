package org.cinch.cp.literal;

import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Premises that are written down when a deduction is made, because they rest on a graph that will have changed when
 * conflict analysis asks. Backtracking frees them.
 */
public final class StoredReasons implements Reason {
    private static final int END = -1;

    /** For each premise, its variable and side, packed as a literal's are. An {@link #END} follows each reason. */
    private final IntArrayList bounds = new IntArrayList();

    private final DoubleArrayList values = new DoubleArrayList();
    private final Reversibles.Ints finished;
    private int unfinished;

    public StoredReasons(Search search) {
        finished = search.reversibles().ints(1);
    }

    /** Adds the premise that a literal is true. */
    public void addTrue(int literal) {
        write(literal, Literals.isPositive(literal) ? 1 : 0);
    }

    /** Adds the premise that a literal is false. */
    public void addFalse(int literal) {
        addTrue(Literals.negation(literal));
    }

    public void addBound(int variable, Side side, double value) {
        write(Literals.of(variable, side == Side.LOWER), value);
    }

    /** Makes a reason of the premises since the last call, and returns its tag. */
    public int finish() {
        write(END, 0);
        int tag = finished.get(0);
        finished.set(0, tag + unfinished);
        unfinished = 0;
        return tag;
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        for (int position = tag; bounds.get(position) != END; position++) {
            int bound = bounds.get(position);
            explanation.add(Literals.variable(bound), Literals.side(bound), values.get(position));
        }
    }

    private void write(int bound, double value) {
        int position = finished.get(0) + unfinished++;
        if (position == bounds.size()) {
            bounds.add(bound);
            values.add(value);
        } else {
            bounds.set(position, bound);
            values.set(position, value);
        }
    }
}
