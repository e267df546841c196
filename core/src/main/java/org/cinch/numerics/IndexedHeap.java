package org.cinch.numerics;

import java.util.Arrays;
import java.util.NoSuchElementException;

/**
 * A binary heap of small numbers, each at most once, whose keys may change. The greatest key comes first, and among
 * equal keys the least item, so the order never depends on the heap's past. An item has a key, at first zero, also
 * while it is outside the heap. No key may be NaN.
 */
public final class IndexedHeap {
    private static final int ABSENT = 0;

    // Plain arrays, since Eclipse Collections has no heap, and a search sifts in its innermost loop.
    private double[] keys;
    private int[] places;

    /** The items from place 1 on; the children of a place are at its double and the next. */
    private int[] items;

    private int size;

    /** An empty heap with room for the items below a number. It grows for others. */
    public IndexedHeap(int capacity) {
        keys = new double[capacity];
        places = new int[capacity];
        items = new int[capacity + 1];
    }

    /** The number of items in the heap. */
    public int size() {
        return size;
    }

    /** Whether no item is in the heap. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Whether an item is in the heap. */
    public boolean contains(int item) {
        return item < places.length && places[item] != ABSENT;
    }

    /** The key of an item, in the heap or not. */
    public double key(int item) {
        return item < keys.length ? keys[item] : 0;
    }

    /** Changes the key of an item, in the heap or not. */
    public void setKey(int item, double key) {
        reserve(item);
        boolean rises = key > keys[item];
        keys[item] = key;
        if (places[item] != ABSENT && rises) {
            siftUp(item, places[item]);
        } else if (places[item] != ABSENT) {
            siftDown(item, places[item]);
        }
    }

    /** Multiplies all keys by a factor, in linear time. */
    public void scaleKeys(double factor) {
        Arrays.setAll(keys, item -> keys[item] * factor);
        // Rounding can make different keys equal.
        for (int place = size / 2; place > 0; place--) {
            siftDown(items[place], place);
        }
    }

    /** Adds an item with the key that it has, unless it is in the heap already. */
    public void add(int item) {
        reserve(item);
        if (places[item] == ABSENT) {
            siftUp(item, ++size);
        }
    }

    /** Gives an item a key, and adds it unless it is in the heap already. */
    public void add(int item, double key) {
        setKey(item, key);
        add(item);
    }

    /** The item with the greatest key. */
    public int first() {
        if (size == 0) {
            throw new NoSuchElementException("the heap is empty");
        }
        return items[1];
    }

    /** Removes the item with the greatest key. */
    public int remove() {
        int first = first();
        siftDown(items[size--], 1);
        places[first] = ABSENT;
        return first;
    }

    /** Removes all items, which keep their keys, in time proportional to their number. */
    public void clear() {
        while (size > 0) {
            places[items[size--]] = ABSENT;
        }
    }

    private void reserve(int item) {
        if (item >= keys.length) {
            keys = Arrays.copyOf(keys, Math.max(item + 1, 2 * keys.length));
            places = Arrays.copyOf(places, keys.length);
            items = Arrays.copyOf(items, keys.length + 1);
        }
    }

    private void siftUp(int item, int from) {
        int place = from;
        while (place > 1 && precedes(item, items[place / 2])) {
            put(items[place / 2], place);
            place /= 2;
        }
        put(item, place);
    }

    private void siftDown(int item, int from) {
        int place = from;
        for (int child = 2 * place; child <= size; child = 2 * place) {
            child += child < size && precedes(items[child + 1], items[child]) ? 1 : 0;
            if (!precedes(items[child], item)) {
                break;
            }
            put(items[child], place);
            place = child;
        }
        put(item, place);
    }

    private boolean precedes(int first, int second) {
        return keys[first] > keys[second] || (keys[first] == keys[second] && first < second);
    }

    private void put(int item, int place) {
        items[place] = item;
        places[item] = place;
    }
}
