package org.cinch.cp.constraint;

import java.util.Arrays;
import java.util.Objects;

/** An immutable deterministic finite automaton. Its states are numbered from 0, and its symbols from a first one. */
public final class Automaton {
    /** The target of a transition that rejects the word. */
    public static final int REJECT = -1;

    private final int[][] transitions;
    private final int firstSymbol;
    private final int start;
    private final ValueSet accepting;

    /**
     * Copies a table of transitions.
     *
     * @param transitions for each state, and each symbol from the first, the next state or {@link #REJECT}
     * @param accepting the states in which a word may end
     */
    public Automaton(int[][] transitions, int firstSymbol, int start, ValueSet accepting) {
        this.transitions = new int[transitions.length][];
        this.firstSymbol = firstSymbol;
        this.start = requireState(start, 0);
        this.accepting = Objects.requireNonNull(accepting);
        for (int state = 0; state < transitions.length; state++) {
            if (transitions[state].length != transitions[0].length) {
                throw new IllegalArgumentException("state " + state + " has " + transitions[state].length
                        + " transitions, but state 0 has " + transitions[0].length);
            }
            this.transitions[state] = transitions[state].clone();
            for (int target : transitions[state]) {
                requireState(target, REJECT);
            }
        }
    }

    /** The symbols. */
    public ValueSet symbols() {
        return ValueSet.range(firstSymbol, firstSymbol + (transitions[0].length - 1L));
    }

    /** The state before the first symbol. */
    public int start() {
        return start;
    }

    /** The state that a symbol leads to, or {@link #REJECT}. */
    public int next(int state, long symbol) {
        boolean isSymbol = symbol >= firstSymbol && symbol < (long) firstSymbol + transitions[state].length;
        return isSymbol ? transitions[state][(int) (symbol - firstSymbol)] : REJECT;
    }

    /** Whether a word may end in a state. */
    public boolean accepts(int state) {
        return accepting.contains(state);
    }

    @Override
    public String toString() {
        return "Automaton[transitions=" + Arrays.deepToString(transitions) + ", firstSymbol=" + firstSymbol + ", start="
                + start + ", accepting=" + accepting + "]";
    }

    private int requireState(int state, int least) {
        if (state < least || state >= transitions.length) {
            throw new IllegalArgumentException("there is no state " + state + " among " + transitions.length);
        }
        return state;
    }
}
