package org.cinch.tree;

import java.util.ArrayList;
import java.util.List;
import org.cinch.domain.SignedBounds;
import org.cinch.state.BoundChange;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Packs the bound changes of a node, which would else be most of a tree's memory. Nearly all fix a binary, and take one
 * word: one of the {@link SignedBounds}, and its signed value of 0 or 1. Any other value follows in two more words.
 */
final class PackedChanges {
    private static final int VALUE_BITS = 2;
    private static final int VALUE_MASK = (1 << VALUE_BITS) - 1;
    private static final int VALUE_FOLLOWS = 2;

    private PackedChanges() {}

    /** The packed changes, followed by more. */
    static int[] append(int[] packed, List<BoundChange> more) {
        if (more.isEmpty()) {
            return packed;
        }
        IntArrayList words = new IntArrayList(packed.length + more.size());
        words.addAll(packed);
        for (BoundChange change : more) {
            int bound = SignedBounds.of(change.variable(), change.side());
            double signed = SignedBounds.signed(bound, change.value());
            if (signed == 0 || signed == 1) {
                words.add(bound << VALUE_BITS | (int) signed);
            } else {
                long bits = Double.doubleToRawLongBits(signed);
                words.addAll(bound << VALUE_BITS | VALUE_FOLLOWS, (int) (bits >>> Integer.SIZE), (int) bits);
            }
        }
        return words.toArray();
    }

    static List<BoundChange> unpack(int[] packed) {
        List<BoundChange> changes = new ArrayList<>(packed.length);
        for (int word = 0; word < packed.length; word += (packed[word] & VALUE_MASK) == VALUE_FOLLOWS ? 3 : 1) {
            changes.add(changeAt(packed, word));
        }
        return changes;
    }

    /** The change that begins at a word. */
    static BoundChange changeAt(int[] packed, int word) {
        double signed = packed[word] & VALUE_MASK;
        if (signed == VALUE_FOLLOWS) {
            long high = packed[word + 1];
            signed = Double.longBitsToDouble(high << Integer.SIZE | Integer.toUnsignedLong(packed[word + 2]));
        }
        return SignedBounds.change(packed[word] >>> VALUE_BITS, signed);
    }
}
