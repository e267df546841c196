package org.cinch.mip.set;

import org.cinch.mip.conflict.WatchedNogoods;
import org.cinch.mip.knapsack.LiteralRow;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Agenda;

/** Adopts the rows that ask for at least one of some literals. */
public final class SetCoveringHandler extends RowHandler {
    private final Search search;
    private final WatchedNogoods clauses;

    public SetCoveringHandler(Search search) {
        super(search);
        this.search = search;
        this.clauses = new WatchedNogoods(search, 0);
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        LiteralRow negations = LiteralRow.ofInequality(row, search.domain(), search.tolerances());
        if (negations == null || !negations.allowsAtMost(row.size() - 1)) {
            return false;
        }
        clauses.addNotAll(negations.size(), negations::literal);
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            clauses.propagate(woken.next());
        }
    }
}
