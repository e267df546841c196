package org.cinch.ampl.nl;

import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;

/**
 * The records of an .nl file, each of which has an optional key and some fields. Text and binary files have the same
 * records. A {@code shape} says what belongs at a place, for the message of an error.
 */
interface Tokens {
    /** The key after the last record. */
    int END = -1;

    /** Begins a record that has a key of one character, and returns that. */
    int key() throws InputException;

    /** Begins a record that has no key. */
    void begin() throws InputException;

    int integer(String shape) throws InputException;

    /** An integer that takes two bytes in a binary file. */
    int shortInteger(String shape) throws InputException;

    int operatorCode() throws InputException;

    /** A number or an infinity, never NaN. */
    double number(String shape) throws InputException;

    String name() throws InputException;

    /** The current line, or 0 where there are no lines. */
    long line();

    /** An error at the current place, for the caller to throw. */
    InputException error(String cause);

    default InputException truncated(String shape) {
        return error("expected " + shape + ", but the file ends; it may be truncated");
    }

    default InputException unexpected(int key, String shape) {
        return key == END
                ? truncated(shape)
                : error("expected " + shape + ", but found " + Diagnostic.quote(Character.toString(key)));
    }

    /** An integer from a least value up to an end, which is left out. */
    default int integer(String shape, int least, long end) throws InputException {
        int value = integer(shape);
        if (value < least || value >= end) {
            String range = least >= end ? ", but the header declares none" : " from " + least + " to " + (end - 1);
            throw error("found " + value + " for " + shape + range);
        }
        return value;
    }

    default int count(String shape) throws InputException {
        return integer(shape, 0, Integer.MAX_VALUE);
    }

    default double finite(String shape) throws InputException {
        double value = number(shape);
        if (Double.isInfinite(value)) {
            throw error(shape + " must be finite");
        }
        return value;
    }
}
