package org.cinch.benchmarks;

import java.util.List;
import org.cinch.Solver;
import org.cinch.mip.fixedpoint.IdleSearch;
import org.cinch.mip.tightening.BoundsTightener;
import org.cinch.mip.tightening.Engines;
import org.cinch.mip.tightening.TighteningTask;
import org.cinch.model.Model;
import org.cinch.numerics.Row;
import org.cinch.search.Probe;
import org.cinch.search.Workbench;
import org.cinch.state.Domain;
import org.cinch.state.Reason;

/** One engine on one model's rows, driven by hand, with nothing else listening to the bounds. */
final class Harness implements AutoCloseable {
    final Domain domain;
    final Probe probe;
    final BoundsTightener tightener;
    final List<Row> rows;
    private final Workbench bench;

    Harness(Model model, String engine, Solver host) {
        bench = IdleSearch.open(model, host);
        domain = bench.search().domain();
        rows = bench.search().problem().rows();
        TighteningTask task = new TighteningTask(bench.search(), rows, Reason.UNEXPLAINED, false);
        tightener = new Engines().get(engine).create(task);
        task.connect(tightener, () -> {});
        probe = bench.search().probe();
    }

    void propagate() {
        boolean moving = true;
        while (moving && !domain.isFailed()) {
            moving = tightener.round();
        }
    }

    @Override
    public void close() {
        probe.close();
        tightener.close();
        bench.close();
    }
}
