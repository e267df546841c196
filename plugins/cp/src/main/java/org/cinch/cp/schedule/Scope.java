package org.cinch.cp.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.model.Assignment;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/** The variables of a constraint on tasks, with their locks. */
final class Scope {
    private final Map<Variable, Lock> locks = new LinkedHashMap<>();
    private final List<Amount> amounts = new ArrayList<>();

    /** For the variable of an amount, the least value at which none of its amounts is negative. */
    private final Map<Variable, Long> floors = new HashMap<>();

    void add(Task task) {
        add(task.start(), Lock.BOTH);
        add(task.duration(), Lock.UP);
        if (task.presence() != null) {
            add(task.presence(), Lock.UP);
        }
    }

    void add(Amount amount, Lock lock) {
        amounts.add(amount);
        if (amount.variable() != null) {
            add(amount.variable(), lock);
            floors.merge(amount.variable(), -amount.constant(), Math::max);
        }
    }

    private void add(Variable variable, Lock lock) {
        locks.merge(variable, lock, (first, second) -> first == second ? first : Lock.BOTH);
    }

    List<Variable> variables() {
        return List.copyOf(locks.keySet());
    }

    Lock lock(Variable variable) {
        Lock lock = locks.getOrDefault(variable, Lock.BOTH);
        Long floor = floors.get(variable);
        return lock == Lock.UP && floor != null && variable.lower() < floor ? Lock.BOTH : lock;
    }

    boolean hasNegativeAmount(Assignment values) {
        for (Amount amount : amounts) {
            if (amount.value(values) < 0) {
                return true;
            }
        }
        return false;
    }
}
