package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.List;
import org.cinch.Solver;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Piecewise;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * Two orders at a price with a delivery charge and a discount. Uneven orders cost extra, and so does the larger one.
 */
public final class Purchase {
    private Purchase() {}

    public static void main(String[] arguments) {
        System.out.println(leastCost(130));
    }

    static double leastCost(double need) {
        Model model = new Model("purchase");
        Variable spring = model.continuous("spring", 0, Double.POSITIVE_INFINITY);
        Variable autumn = model.continuous("autumn", 0, Double.POSITIVE_INFINITY);
        model.add(sum(List.of(spring, autumn)).equalTo(need));
        double[] amounts = {0, 0, 100, 200};
        double[] prices = {0, 50, 350, 550};
        Variable springPrice = Piecewise.addTo(model, term(1, spring), amounts, prices);
        Variable autumnPrice = Piecewise.addTo(model, term(1, autumn), amounts, prices);
        Variable storage = Max.addTo(model, List.of(term(1, spring), term(1, autumn)));
        Variable imbalance = Abs.addTo(model, term(1, spring).minus(term(1, autumn)));
        model.minimize(sum(List.of(springPrice, autumnPrice, storage)).plus(term(0.1, imbalance)));
        return Solver.standard().solve(model).best().orElseThrow().objective();
    }
}
