package org.cinch.rational;

import java.util.Arrays;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;

/** An LP in the nearest doubles. It follows changes of the bounds, and keeps its basis. */
final class RoundedLp {
    private final Program lp;
    private final Context context;
    private final LpSolver engine;

    RoundedLp(Program lp, Context context) {
        this.lp = lp;
        this.context = context;
        engine = context.engines.get();
        for (int column = 0; column < lp.columnCount; column++) {
            engine.addColumn(
                    lp.cost(column).doubleValue(),
                    lp.lower(column).doubleValue(),
                    lp.upper(column).doubleValue(),
                    new int[0],
                    new double[0]);
        }
        engine.addRows(lp.rows.stream().map(RationalRow::rounded).toList());
    }

    void setBasis(BasisStatus[] basis) {
        engine.setBasis(Arrays.copyOf(basis, lp.columnCount), Arrays.copyOfRange(basis, lp.columnCount, basis.length));
    }

    void updateBounds(int column) {
        engine.setBounds(
                column, lp.lower(column).doubleValue(), lp.upper(column).doubleValue());
    }

    Advice solve() {
        LpStatus status = context.run(engine);
        return new Advice(status, Advice.basisOf(engine), engine);
    }
}
