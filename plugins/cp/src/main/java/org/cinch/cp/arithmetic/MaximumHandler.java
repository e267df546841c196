package org.cinch.cp.arithmetic;

import java.util.ArrayList;
import java.util.List;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/** Gives each {@link Maximum} its propagator and its LP rows. */
final class MaximumHandler extends ScopedHandler<Maximum> {
    private final List<MaximumPropagator> propagators = new ArrayList<>();

    MaximumHandler(Search search) {
        super(search, Maximum.class);
    }

    @Override
    public void start() {
        Domain domain = search().domain();
        SparseVector terms = new SparseVector(domain.size());
        for (int index = 0; index < count(); index++) {
            propagators.add(new MaximumPropagator(constraint(index), scope(index), domain));
            propagators.get(index).relax(terms, search().relaxation()::add);
        }
    }

    @Override
    protected void propagate(int index) {
        propagators.get(index).propagate();
    }
}
