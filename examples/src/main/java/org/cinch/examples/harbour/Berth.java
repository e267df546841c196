package org.cinch.examples.harbour;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;

/** A berth's part of the model: for each ship, a variable that is 1 if the berth takes it. */
record Berth(List<Ship> ships, List<Variable> variables) {
    Variable takes(Ship ship) {
        return variables.get(ship.number());
    }

    List<Ship> moored(Assignment values) {
        return ships.stream().filter(ship -> values.value(takes(ship)) == 1).toList();
    }

    LinearConstraint notAll(List<Ship> clash) {
        return sum(clash, ship -> term(1, takes(ship))).atMost(clash.size() - 1);
    }
}
