package org.cinch.mip.knapsack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.jspecify.annotations.Nullable;

/** Adopts the inequalities over binaries that have integer coefficients. */
public final class KnapsackHandler extends RowHandler {
    private final Search search;
    private final List<LiteralRow> adopted = new ArrayList<>();
    private @Nullable KnapsackPropagator propagator;

    public KnapsackHandler(Search search) {
        super(search);
        this.search = search;
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        LiteralRow knapsack = LiteralRow.ofInequality(row, search.domain(), search.tolerances());
        return knapsack != null && adopted.add(knapsack);
    }

    @Override
    public void start() {
        propagator = new KnapsackPropagator(search, adopted, rows(), this);
        adopted.clear();
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            Objects.requireNonNull(propagator).propagate(woken.next());
        }
    }
}
