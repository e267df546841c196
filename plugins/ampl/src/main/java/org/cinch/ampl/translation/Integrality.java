package org.cinch.ampl.translation;

import java.util.BitSet;
import org.cinch.ampl.nl.Header;
import org.cinch.ampl.nl.NlFile;

/** Finds the integer variables. The format tells them only by their places: they end each group of variables. */
final class Integrality {
    private Integrality() {}

    static BitSet of(NlFile file) {
        Header header = file.header;
        Header.Groups ends = isOrderedByJump(file) ? endsByJump(header.nonlinear) : header.nonlinear;
        BitSet integers = new BitSet();
        integers.set(ends.both() - header.nonlinearIntegers.both(), ends.both());
        integers.set(ends.rows() - header.nonlinearIntegers.rows(), ends.rows());
        integers.set(ends.objectives() - header.nonlinearIntegers.objectives(), ends.objectives());
        integers.set(header.variables - header.integers - header.binaries, header.variables);
        return integers;
    }

    /**
     * AMPL's counts say where the groups end. JuMP's say how many variables the nonlinear rows and the objective have,
     * and of the two groups that are in only one of them, the smaller comes first.
     */
    private static Header.Groups endsByJump(Header.Groups counts) {
        int all = counts.rows() + counts.objectives() - counts.both();
        return counts.objectives() > counts.rows()
                ? new Header.Groups(counts.both(), counts.rows(), all)
                : new Header.Groups(counts.both(), all, counts.objectives());
    }

    /** The file must be in JuMP's style, and its entries must give exactly the counts that JuMP would state. */
    private static boolean isOrderedByJump(NlFile file) {
        Header header = file.header;
        if (!header.isTerse || header.objectives != 1 || file.start.size() != header.variables) {
            return false;
        }
        BitSet inRows = new BitSet();
        for (int row = 0; row < Math.min(header.nonlinearRows, header.rows); row++) {
            file.rows.linearPart(row).variables().forEach(inRows::set);
        }
        BitSet inObjective = new BitSet();
        file.objectives.linearPart(0).variables().forEach(inObjective::set);
        BitSet inEither = (BitSet) inRows.clone();
        inEither.or(inObjective);
        Header.Groups counts = header.nonlinear;
        return inRows.cardinality() == counts.rows()
                && inObjective.cardinality() == counts.objectives()
                && inEither.length() == inEither.cardinality()
                && inEither.length() == counts.rows() + counts.objectives() - counts.both();
    }
}
