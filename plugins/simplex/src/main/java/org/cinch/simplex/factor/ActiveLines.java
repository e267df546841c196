package org.cinch.simplex.factor;

import java.util.Arrays;

/** The rows or the columns of the matrix under elimination: lines that grow and shrink, filed by their length. */
final class ActiveLines {
    static final int NONE = -1;

    // Arrays that grow here, since the elimination indexes them directly.
    int[] start = new int[0];
    int[] length = new int[0];
    int[] index = new int[0];

    /** Stays empty if only the pattern is kept. */
    double[] value = new double[0];

    /** The first filed line of each length, and the one after each line. */
    int[] first = new int[0];

    int[] next = new int[0];

    private final boolean hasValues;
    private int[] previous = new int[0];
    private int[] filedUnder = new int[0];
    private int[] room = new int[0];
    private int used;

    ActiveLines(boolean hasValues) {
        this.hasValues = hasValues;
    }

    /** Forgets all lines. Neither their number nor their lengths may exceed the size. */
    void reset(int size) {
        if (first.length <= size) {
            int capacity = size + size / 4 + 1;
            start = new int[capacity];
            length = new int[capacity];
            room = new int[capacity];
            first = new int[capacity];
            next = new int[capacity];
            previous = new int[capacity];
            filedUnder = new int[capacity];
        }
        Arrays.fill(first, 0, size + 1, NONE);
        used = 0;
    }

    /** Starts an empty line with room for some entries. */
    void open(int line, int entries) {
        length[line] = 0;
        relocate(line, entries + 4);
    }

    /** Makes room for more entries in a line, which may move it. */
    void reserve(int line, int more) {
        if (length[line] + more > room[line]) {
            relocate(line, 2 * (length[line] + more));
        }
    }

    private void relocate(int line, int newRoom) {
        if (used + newRoom > index.length) {
            index = Arrays.copyOf(index, 2 * (used + newRoom));
            value = hasValues ? Arrays.copyOf(value, index.length) : value;
        }
        if (length[line] > 0) {
            System.arraycopy(index, start[line], index, used, length[line]);
            if (hasValues) {
                System.arraycopy(value, start[line], value, used, length[line]);
            }
        }
        start[line] = used;
        room[line] = newRoom;
        used += newRoom;
    }

    /** Appends an index to a line that has room, and returns its entry. */
    int append(int line, int at) {
        int entry = start[line] + length[line]++;
        index[entry] = at;
        return entry;
    }

    /** The entry of an index that the line has. */
    int find(int line, int at) {
        int entry = start[line];
        while (index[entry] != at) {
            entry++;
        }
        return entry;
    }

    /** Removes an entry; the line's last takes its place. */
    void remove(int line, int entry) {
        int last = start[line] + --length[line];
        index[entry] = index[last];
        if (hasValues) {
            value[entry] = value[last];
        }
    }

    /** Files a line under its length, which must not change until it is withdrawn. */
    void file(int line) {
        file(line, length[line]);
    }

    /** Moves a filed line in with the empty ones, where no search looks, until it is next withdrawn. */
    void skip(int line) {
        withdraw(line);
        file(line, 0);
    }

    private void file(int line, int heading) {
        filedUnder[line] = heading;
        int head = first[heading];
        next[line] = head;
        previous[line] = NONE;
        if (head != NONE) {
            previous[head] = line;
        }
        first[heading] = line;
    }

    void withdraw(int line) {
        if (previous[line] == NONE) {
            first[filedUnder[line]] = next[line];
        } else {
            next[previous[line]] = next[line];
        }
        if (next[line] != NONE) {
            previous[next[line]] = previous[line];
        }
    }
}
