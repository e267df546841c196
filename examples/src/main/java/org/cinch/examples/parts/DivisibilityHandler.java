package org.cinch.examples.parts;

import org.cinch.mip.plugin.RowHandler;
import org.cinch.numerics.Rationals;
import org.cinch.numerics.Row;
import org.cinch.plugin.Registry;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Handles equations over integers. Beside tightening bounds, it fails a node where the greatest common divisor of the
 * open terms' coefficients does not divide what the fixed terms leave, which neither activities nor the LP can see.
 */
public final class DivisibilityHandler extends RowHandler {
    /** With all terms together below this, every sum is exact. */
    private static final double LARGEST_TOTAL = 1e15;

    private final Domain domain;
    private final Effort effort;
    private final Reason fixedTerms = this::explainFailure;

    public DivisibilityHandler(Search search) {
        super(search);
        domain = search.domain();
        effort = search.effort();
    }

    /** It comes after the special handlers, and before the linear one. */
    public static void register(Registry registry) {
        registry.handler("divisibility", "Equations over integers.", DivisibilityHandler::new)
                .priority(-500);
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        if (!isIntegerEquation(row)) {
            return false;
        }
        watch(row, index);
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int tag = woken.next();
            tighten(tag);
            if (!domain.isFailed() && !isDivisible(rows().get(rowOf(tag)))) {
                domain.fail(fixedTerms, rowOf(tag));
            }
        }
    }

    private boolean isIntegerEquation(Row row) {
        double total = Math.abs(row.upper());
        for (int position = 0; position < row.size(); position++) {
            int variable = row.column(position);
            if (!domain.isInteger(variable) || row.coefficient(position) % 1 != 0) {
                return false;
            }
            total += Math.abs(row.coefficient(position)) * Math.max(-domain.lower(variable), domain.upper(variable));
        }
        return row.lower() == row.upper() && row.upper() % 1 == 0 && total < LARGEST_TOTAL;
    }

    private boolean isDivisible(Row row) {
        long divisor = 0;
        long rest = (long) row.upper();
        for (int position = 0; position < row.size(); position++) {
            long coefficient = (long) row.coefficient(position);
            if (domain.isFixed(row.column(position))) {
                rest -= coefficient * (long) domain.lower(row.column(position));
            } else {
                divisor = Rationals.gcd(divisor, Math.abs(coefficient));
            }
        }
        effort.charge(row.size());
        return divisor == 0 || rest % divisor == 0;
    }

    private void explainFailure(int index, Explanation explanation) {
        Row row = rows().get(index);
        for (int position = 0; position < row.size(); position++) {
            int variable = row.column(position);
            if (explanation.bound(variable, Side.LOWER) == explanation.bound(variable, Side.UPPER)) {
                explanation.add(variable, Side.LOWER);
                explanation.add(variable, Side.UPPER);
            }
        }
    }
}
