package org.cinch.examples.harbour;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The tutorial's first model, and two ways to add the rule that a berth serves one ship at a time. */
record Harbour(Model model, List<Berth> berths) {
    static Harbour firstModel(List<Ship> ships) {
        int berthCount = ships.get(0).costs().size();
        int lastDeparture = ships.stream().mapToInt(Ship::departure).max().orElseThrow();

        Model model = new Model("harbour");
        List<Berth> berths = new ArrayList<>();
        LinearExpression.Builder cost = LinearExpression.builder();
        for (int number = 0; number < berthCount; number++) {
            List<Variable> variables = new ArrayList<>();
            for (Ship ship : ships) {
                Variable takes = model.binary(ship.name() + "_at_" + (number + 1));
                cost.add(ship.costs().get(number), takes);
                variables.add(takes);
            }
            berths.add(new Berth(ships, variables));
        }
        model.minimize(cost.build());
        for (Ship ship : ships) {
            model.add(sum(berths, berth -> term(1, berth.takes(ship))).equalTo(1));
        }
        for (Berth berth : berths) {
            model.add(sum(ships, ship -> term(ship.hours(), berth.takes(ship))).atMost(lastDeparture));
        }
        return new Harbour(model, berths);
    }

    Harbour withLazyConstraints() {
        for (Berth berth : berths) {
            model.add(Constraint.lazy(berth.variables(), (point, violated) -> {
                List<Ship> moored = berth.moored(point);
                if (!Timetable.exists(moored)) {
                    violated.accept(berth.notAll(Timetable.clash(moored)));
                }
            }));
        }
        return this;
    }

    Harbour withOwnConstraints() {
        berths.forEach(berth -> model.add(new OneAtATime(berth)));
        return this;
    }
}
