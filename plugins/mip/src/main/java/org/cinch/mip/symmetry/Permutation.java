package org.cinch.mip.symmetry;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A permutation of columns, which stores only those that it moves. */
final class Permutation {
    /** In ascending order. */
    private final int[] support;

    private final int[] images;

    /** Takes the columns that move, in any order, and where they go. */
    Permutation(int[] moved, IntUnaryOperator imageOf) {
        support = moved.clone();
        Arrays.sort(support);
        images = new int[support.length];
        for (int position = 0; position < support.length; position++) {
            images[position] = imageOf.applyAsInt(support[position]);
        }
    }

    /** How many columns it moves. */
    int size() {
        return support.length;
    }

    /** The moved column at a position below {@link #size()}. */
    int moved(int position) {
        return support[position];
    }

    /** The image of the moved column at a position. */
    int imageAt(int position) {
        return images[position];
    }

    int image(int column) {
        int position = Arrays.binarySearch(support, column);
        return position < 0 ? column : images[position];
    }

    /** Whether it only exchanges pairs. */
    boolean isInvolution() {
        for (int position = 0; position < support.length; position++) {
            if (image(images[position]) != support[position]) {
                return false;
            }
        }
        return true;
    }

    Permutation inverse() {
        int[] preimages = new int[support.length];
        for (int position = 0; position < support.length; position++) {
            preimages[Arrays.binarySearch(support, images[position])] = support[position];
        }
        return new Permutation(support, column -> preimages[Arrays.binarySearch(support, column)]);
    }
}
