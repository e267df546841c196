package org.cinch.state;

/** Makes arrays, filled with zeros, whose changes are undone by backtracking. */
public interface Reversibles {
    /** A new reversible {@code int} array. */
    Ints ints(int length);

    /** A new reversible {@code long} array. */
    Longs longs(int length);

    /** A new reversible {@code double} array. */
    Doubles doubles(int length);

    /** A reversible {@code int} array. */
    interface Ints {
        /** The current value. */
        int get(int index);

        /** Sets a value until the search backtracks from here. */
        void set(int index, int value);
    }

    /** A reversible {@code long} array. */
    interface Longs {
        /** The current value. */
        long get(int index);

        /** Sets a value until the search backtracks from here. */
        void set(int index, long value);
    }

    /** A reversible {@code double} array. */
    interface Doubles {
        /** The current value. */
        double get(int index);

        /** Sets a value until the search backtracks from here. */
        void set(int index, double value);
    }
}
