package org.cinch.mip.varbound;

import org.cinch.mip.plugin.RowHandler;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/** Handles {@code lhs <= a x + b y <= rhs} with an integer {@code y}. Two terms are too few to keep any state for. */
public final class VariableBoundHandler extends RowHandler {
    private final Domain domain;

    public VariableBoundHandler(Search search) {
        super(search);
        domain = search.domain();
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        if (row.size() != 2 || !(domain.isInteger(row.column(0)) || domain.isInteger(row.column(1)))) {
            return false;
        }
        watch(row, index);
        return true;
    }
}
