package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.time.Duration;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;

/** A first model: how many chairs and tables to make from 25 boards. */
public final class Plan {
    private Plan() {}

    public static void main(String[] arguments) {
        Model model = new Model("plan");
        Variable chairs = model.integer("chairs", 0, 10);
        Variable tables = model.integer("tables", 0, 2);
        model.add(sum(term(6, chairs), term(4, tables)).atMost(25));
        model.maximize(sum(term(5, chairs), term(4, tables)));
        Result result = Solver.standard().timeLimit(Duration.ofSeconds(10)).solve(model);
        result.best().ifPresent(plan -> System.out.println(plan.value(chairs)));
    }
}
