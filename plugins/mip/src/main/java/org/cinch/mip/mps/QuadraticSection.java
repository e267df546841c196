package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.Quadratics;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftProducts;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;

/**
 * Lines of the form {@code column column value}: the entries of a symmetric matrix {@code Q}. QMATRIX and QCMATRIX list
 * all of it, QUADOBJ and QSECTION one triangle. QCMATRIX stands for {@code x Q x}, and the others for half of that.
 */
final class QuadraticSection implements Section {
    private final Draft draft;
    private final DraftProducts products;
    private final boolean isTriangle;
    private final double factor;

    // The entries in the order of the file. A place has the two columns in its two halves.
    private final LongArrayList places = new LongArrayList();
    private final LongArrayList lines = new LongArrayList();
    private final LongDoubleHashMap values = new LongDoubleHashMap();

    /** Reads the header's line, which may name a row. */
    QuadraticSection(Draft draft, Header header, Fields line, Quadratics meaning) throws InputException {
        this.draft = draft;
        products = new DraftProducts(meaning);
        isTriangle = header == Header.QUADOBJ || header == Header.QSECTION;
        factor = header == Header.QCMATRIX ? 1 : 0.5;
        boolean namesRow = header == Header.QCMATRIX || header == Header.QSECTION;
        if (line.count() != (namesRow ? 2 : 1)) {
            throw line.expected(header + (namesRow ? " and a row's name" : " on a line of its own"));
        }
        DraftRow row = namesRow ? draft.row(line, 1) : draft.objectiveRow();
        if (row == null) {
            throw line.error("section " + header + " needs an objective: a row of type N");
        }
        if (!row.setProducts(products)) {
            throw line.error("a second section of quadratic terms for row " + quote(row.name()));
        }
    }

    @Override
    public void read(Fields line) throws InputException {
        if (line.count() != 3) {
            throw line.expected("two columns and a value");
        }
        DraftColumn first = draft.column(line, 0);
        DraftColumn second = draft.column(line, 1);
        double value = line.coefficient(2).value();
        boolean swaps = isTriangle && first.index() > second.index();
        long given = (long) first.index() << Integer.SIZE | second.index();
        long place = swaps ? mirror(given) : given;
        if (values.containsKey(place)) {
            throw line.error("a second entry for " + quote(line.text(0)) + " and " + quote(line.text(1))
                    + (isTriangle ? "; this section lists one triangle of the matrix" : ""));
        }
        places.add(place);
        lines.add(line.lineNumber());
        values.put(place, value);
        products.add((isTriangle && first.index() != second.index() ? 2 : 1) * factor * value, first, second);
    }

    /** One triangle where the whole matrix belongs would be read as half of what was meant. */
    void requireSymmetry(TextSource source) throws InputException {
        for (int entry = 0; !isTriangle && entry < places.size(); entry++) {
            if (values.get(places.get(entry)) != values.getIfAbsent(mirror(places.get(entry)), 0)) {
                throw source.error(
                        lines.get(entry), "the matrix is not symmetric; this section lists both of its triangles");
            }
        }
    }

    private static long mirror(long place) {
        return Long.rotateLeft(place, Integer.SIZE);
    }
}
