package org.cinch.exact.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.numerics.Row;
import org.cinch.search.Relaxation;
import org.cinch.state.Side;

/** The facts behind the rows of the kernel's LP. */
public final class ProvedRows {
    /** A multiplier below this share of the largest is noise, which would only lengthen a proof. */
    private static final double NOISE = 1e-15;

    private final List<ProvedRow> permanent;
    private final double[] scales;

    /** A cut is known for as long as the kernel holds its row. Rows are equal only to themselves. */
    private final Map<Row, ProvedRow> cuts = new WeakHashMap<>();

    public ProvedRows(List<ProvedRow> permanent) {
        this.permanent = permanent;
        scales =
                permanent.stream().mapToDouble(row -> row.scale().doubleValue()).toArray();
    }

    /** The first rows of the LP. */
    public List<ProvedRow> permanent() {
        return permanent;
    }

    /** Makes the row that the LP is given for a cut. */
    public Row add(ProvedRow cut) {
        Row row = cut.exact().rounded();
        cuts.put(row, cut);
        return row;
    }

    public ProvedRow get(Relaxation relaxation, int index) {
        return index < permanent.size()
                ? permanent.get(index)
                : Objects.requireNonNull(cuts.get(relaxation.row(index)), "a row has entered the LP without a proof");
    }

    /** Adds a multiple of a side of one of the LP's rows to a sum, if it has that side. */
    public void addTo(Multipliers sum, Relaxation relaxation, int index, Side side, double weight) {
        ProvedRow row = get(relaxation, index);
        Inequality inequality = row.side(side);
        if (inequality != null) {
            sum.add(
                    inequality,
                    weight
                            / (index < scales.length
                                    ? scales[index]
                                    : row.scale().doubleValue()));
        }
    }

    /** The sum that the first so many duals stand for, each times a factor. */
    Multipliers sum(Relaxation relaxation, double[] duals, int count, double factor) {
        double largest = 0;
        for (int index = 0; index < count; index++) {
            largest = Math.max(largest, Math.abs(duals[index]));
        }
        Multipliers sum = new Multipliers();
        for (int index = 0; index < count; index++) {
            if (Math.abs(duals[index]) > NOISE * largest) {
                addTo(sum, relaxation, index, Side.minimizing(duals[index]), factor * Math.abs(duals[index]));
            }
        }
        return sum;
    }
}
