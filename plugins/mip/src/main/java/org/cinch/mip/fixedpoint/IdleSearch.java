package org.cinch.mip.fixedpoint;

import org.cinch.Solver;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.numerics.Row;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.search.Workbench;

/** A search in which no handler touches the bounds, so that a tightener can be driven on its own. */
public final class IdleSearch {
    private IdleSearch() {}

    /** Loads a model with the parameters, limits and message handlers of a host. */
    public static Workbench open(Model model, Solver host) {
        return host.plugin(registry -> registry.handler("tighten", "Leaves all to an engine.", search -> new Idle())
                        .priority(Integer.MAX_VALUE))
                .open(model);
    }

    private static final class Idle implements ConstraintHandler {
        @Override
        public boolean adopt(Row row) {
            return true;
        }

        @Override
        public boolean adopt(Constraint constraint) {
            return true;
        }

        @Override
        public boolean check(double[] values) {
            throw new UnsupportedOperationException("propagation alone has no solutions to check");
        }
    }
}
