package org.cinch.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The constraints that define variables. One that defines an unused variable has to leave the model, since it would
 * still forbid the points at which its function is undefined.
 */
final class Definitions {
    /** In the order of their creation, so each uses only earlier ones. */
    private final Map<Variable, Constraint> all = new LinkedHashMap<>();

    private final Set<Variable> unused = new HashSet<>();

    void put(Variable variable, Constraint definition) {
        all.put(variable, definition);
        unused.add(variable);
    }

    boolean defines(Variable variable) {
        return all.containsKey(variable);
    }

    /** Returns whether the constraint was a definition. Its variable is an ordinary one from now on. */
    boolean forget(Constraint constraint) {
        boolean found = all.values().remove(constraint);
        unused.retainAll(all.keySet());
        return found;
    }

    @Nullable
    Constraint of(Variable variable) {
        return all.get(variable);
    }

    /** The first variable that stays although its definition has one that is to go, if there is one. */
    Optional<Variable> needing(Set<Variable> doomed) {
        return all.entrySet().stream()
                .filter(entry -> !doomed.contains(entry.getKey())
                        && !Collections.disjoint(doomed, entry.getValue().variables()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    boolean isWokenBy(Constraint constraint) {
        return !unused.isEmpty() && constraint.variables().stream().anyMatch(unused::contains);
    }

    /** Returns the definitions that have to enter or leave a model. */
    Map<Variable, Constraint> update(
            LinearExpression objective, List<LaterObjective> later, List<Constraint> constraints) {
        if (all.isEmpty()) {
            return Map.of();
        }
        Set<Variable> used = new HashSet<>(objective.variables());
        later.forEach(next -> used.addAll(next.expression().variables()));
        for (Constraint constraint : constraints) {
            List<Variable> defined =
                    constraint.variables().stream().filter(this::defines).toList();
            if (defined.stream().map(all::get).noneMatch(constraint::equals)) {
                used.addAll(defined);
            }
        }
        Map<Variable, Constraint> changed = new LinkedHashMap<>();
        List<Map.Entry<Variable, Constraint>> latestFirst = new ArrayList<>(all.entrySet());
        Collections.reverse(latestFirst);
        for (Map.Entry<Variable, Constraint> entry : latestFirst) {
            Variable variable = entry.getKey();
            boolean inUse = used.contains(variable)
                    || variable.lower() > Double.NEGATIVE_INFINITY
                    || variable.upper() < Double.POSITIVE_INFINITY;
            if (inUse) {
                used.addAll(entry.getValue().variables());
            }
            if (inUse ? unused.remove(variable) : unused.add(variable)) {
                changed.put(variable, entry.getValue());
            }
        }
        return changed;
    }
}
