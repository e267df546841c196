package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * A matrix of variables whose <em>blocks</em>, such as bins, colours or machines, may be permuted at will. A
 * <em>line</em> holds the variables that correspond to each other, one of each block. The literature calls them columns
 * and rows, which here are the problem's.
 */
final class Orbitope {
    static final int OUTSIDE = -1;

    private final List<int[]> blocks = new ArrayList<>();
    private final int lineCount;

    /** For each variable, its block times the number of lines, plus its line. */
    private final IntIntHashMap places = new IntIntHashMap();

    /**
     * The two blocks that an involution exchanges. Which variable of a pair is in which is open until a third joins.
     */
    Orbitope(Permutation involution) {
        lineCount = involution.size() / 2;
        int[] first = new int[lineCount];
        int line = 0;
        for (int position = 0; position < involution.size(); position++) {
            if (involution.moved(position) < involution.imageAt(position)) {
                first[line++] = involution.moved(position);
            }
        }
        add(first);
        add(map(first, involution::image));
    }

    int blockCount() {
        return blocks.size();
    }

    int lineCount() {
        return lineCount;
    }

    int variable(int block, int line) {
        return blocks.get(block)[line];
    }

    /** A variable's block, or {@link #OUTSIDE}. */
    int blockOf(int variable) {
        int place = places.getIfAbsent(variable, OUTSIDE);
        return place == OUTSIDE ? OUTSIDE : place / lineCount;
    }

    /** The line of a variable of the matrix. */
    int lineOf(int variable) {
        return places.getOrThrow(variable) % lineCount;
    }

    /**
     * Whether an involution exchanges a block with another or with variables outside, which then become a block. The
     * exchanges along the edges of a tree generate all permutations of its vertices.
     */
    boolean absorb(Permutation involution, int block) {
        if (involution.size() != 2 * lineCount) {
            return false;
        }
        if (blocks.size() == 2) {
            gatherMoved(involution, block);
        }
        int[] image = map(blocks.get(block), involution::image);
        if (isOutside(image)) {
            add(image);
            return true;
        }
        int other = blockOf(image[0]);
        return other != OUTSIDE && other != block && Arrays.equals(image, blocks.get(other));
    }

    /** Turns the pairs of the only two blocks so that those which an involution moves are in one of them. */
    private void gatherMoved(Permutation involution, int block) {
        int[] own = blocks.get(block);
        int[] other = blocks.get(1 - block);
        for (int line = 0; line < lineCount; line++) {
            int variable = own[line];
            if (involution.image(variable) == variable) {
                own[line] = other[line];
                other[line] = variable;
                places.put(own[line], block * lineCount + line);
                places.put(variable, (1 - block) * lineCount + line);
            }
        }
    }

    private boolean isOutside(int[] variables) {
        for (int variable : variables) {
            if (places.containsKey(variable)) {
                return false;
            }
        }
        return true;
    }

    private void add(int[] block) {
        for (int line = 0; line < lineCount; line++) {
            places.put(block[line], blocks.size() * lineCount + line);
        }
        blocks.add(block);
    }

    private static int[] map(int[] variables, IntUnaryOperator image) {
        int[] images = new int[variables.length];
        for (int line = 0; line < images.length; line++) {
            images[line] = image.applyAsInt(variables[line]);
        }
        return images;
    }
}
