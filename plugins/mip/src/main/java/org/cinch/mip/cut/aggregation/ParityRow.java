package org.cinch.mip.cut.aggregation;

import java.util.BitSet;

/** A sum of integral rows modulo 2. */
final class ParityRow {
    /** The columns away from their bounds that have odd coefficients, in the numbering of the round. */
    final BitSet oddColumns = new BitSet();

    /** The rows in the sum, in the numbering of the round. */
    final BitSet members = new BitSet();

    /** Whether the side is odd once every column is measured from its nearer bound. */
    boolean oddSide;

    /** At least the members' total distance from their sides. */
    double slack;

    boolean isPivot;

    void add(ParityRow other) {
        oddColumns.xor(other.oddColumns);
        members.xor(other.members);
        oddSide ^= other.oddSide;
        slack += other.slack;
    }
}
