package org.cinch.mip.disjunction;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.model.LinearExpression;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Literals;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Propagates an indicator both ways, and adds its row to the LP below the nodes at which it is switched on. */
final class IndicatorHandler extends ScopedHandler<Indicator> {
    /** A big-M row with a larger coefficient than this does the LP more harm than good. */
    private static final double LARGEST_BIG_M = 1e6;

    private final Domain domain;
    private final RowScan scan;
    private final List<Row> rows = new ArrayList<>();
    private final IntArrayList switches = new IntArrayList();

    IndicatorHandler(Search search) {
        super(search, Indicator.class);
        domain = search.domain();
        scan = new RowScan(search);
    }

    @Override
    public void start() {
        for (int index = 0; index < count(); index++) {
            rows.add(search().problem().row(constraint(index).implied()));
            switches.add(Literals.of(scope(index)[0], constraint(index).value()));
            for (Side side : Side.values()) {
                addBigM(index, side);
            }
        }
    }

    @Override
    protected void propagate(int index) {
        int literal = switches.get(index);
        for (Side side : Side.values()) {
            if (!RowHandler.hasSide(rows.get(index), side) || Literals.isFalse(literal, domain)) {
                continue;
            }
            if (Literals.isTrue(literal, domain)) {
                scan.propagate(rows.get(index), side, this::explainRow, RowHandler.tag(index, side));
            } else if (excess(rows.get(index), side, side.opposite())
                    > 2 * search().tolerances().feasibility()) {
                Literals.makeTrue(Literals.negation(literal), domain, this, index);
            }
        }
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        for (int index = 0; index < count(); index++) {
            if (Literals.isTrue(switches.get(index), domain) && rows.get(index).violation(solution.values()) > 0) {
                cuts.addLocal(rows.get(index));
            }
        }
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        int binary = scope(index)[0];
        if (!domain.isFixed(binary)) {
            candidate.split(binary, 0.5);
            return Enforcement.BRANCHED;
        }
        candidate.separateLocally(rows.get(index));
        return Enforcement.SEPARATED;
    }

    private void explainRow(int tag, Explanation explanation) {
        int literal = switches.get(RowHandler.rowOf(tag));
        explanation.add(Literals.variable(literal), Literals.side(literal));
        explanation.addFrom(rows.get(RowHandler.rowOf(tag)), RowHandler.sideOf(tag));
    }

    /** Relaxes a side by as much as the bounds let it be violated, in proportion as the switch is off. */
    private void addBigM(int index, Side side) {
        Row row = rows.get(index);
        int literal = switches.get(index);
        double most = RowHandler.hasSide(row, side) ? excess(row, side, side) : 0;
        if (most > 0 && most <= LARGEST_BIG_M && domain.isBinary(Literals.variable(literal))) {
            LinearExpression.Builder terms = LinearExpression.builder()
                    .add(-side.sign(), constraint(index).implied().terms())
                    .add(
                            Literals.isPositive(literal) ? most : -most,
                            constraint(index).binary())
                    .add(Literals.isPositive(literal) ? -most : 0);
            double limit = side == Side.UPPER ? row.upper() : -row.lower();
            search().relaxation().add(search().problem().row(terms.build().atMost(limit)));
        }
    }

    /** How far one end of the row's activity, under the current bounds, lies beyond a side. */
    private double excess(Row row, Side side, Side end) {
        CompensatedSum activity = new CompensatedSum();
        for (int position = 0; position < row.size(); position++) {
            double coefficient = row.coefficient(position);
            activity.add(coefficient * domain.bound(row.column(position), Side.minimizing(end.sign() * coefficient)));
        }
        return side == Side.UPPER ? activity.value() - row.upper() : row.lower() - activity.value();
    }
}
