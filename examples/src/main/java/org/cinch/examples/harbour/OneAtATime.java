package org.cinch.examples.harbour;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/** The ships that a berth takes have a timetable. */
record OneAtATime(Berth berth) implements Constraint {
    @Override
    public List<Variable> variables() {
        return berth.variables();
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return Timetable.exists(berth.moored(values));
    }

    @Override
    public Lock lock(Variable variable) {
        return Lock.UP;
    }
}
