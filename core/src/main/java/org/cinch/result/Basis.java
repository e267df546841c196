package org.cinch.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cinch.lp.BasisStatus;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;

/**
 * A simplex basis in a model's terms. A variable that it does not name is at a bound, and such a row is basic.
 *
 * @param variables where each variable stands
 * @param rows where each row's activity stands
 */
public record Basis(Map<Variable, BasisStatus> variables, Map<LinearConstraint, BasisStatus> rows) {
    /** Copies the maps, in their order. */
    public Basis {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
    }
}
