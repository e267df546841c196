package org.cinch.cp.resource;

import org.cinch.state.Reversibles;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** The numbers from which deductions are explained later. An entry lasts until the search backtracks from it. */
final class DeductionLog {
    private final DoubleArrayList numbers = new DoubleArrayList();
    private final Reversibles.Ints size;

    DeductionLog(Reversibles reversibles) {
        size = reversibles.ints(1);
    }

    /** Adds an entry, and returns its position. */
    int add(int task, double first, double second, double third) {
        int entry = size.get(0);
        size.set(0, entry + 1);
        while (numbers.size() < 4 * (entry + 1)) {
            numbers.add(0);
        }
        numbers.set(4 * entry, task);
        numbers.set(4 * entry + 1, first);
        numbers.set(4 * entry + 2, second);
        numbers.set(4 * entry + 3, third);
        return entry;
    }

    /** The position of the next entry. */
    int size() {
        return size.get(0);
    }

    /** Drops the entries from a position on, which no deduction may name. */
    void truncate(int entry) {
        size.set(0, entry);
    }

    int task(int entry) {
        return (int) numbers.get(4 * entry);
    }

    double first(int entry) {
        return numbers.get(4 * entry + 1);
    }

    double second(int entry) {
        return numbers.get(4 * entry + 2);
    }

    double third(int entry) {
        return numbers.get(4 * entry + 3);
    }
}
