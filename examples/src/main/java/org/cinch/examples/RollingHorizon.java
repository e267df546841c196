package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;

/**
 * Plans production a few weeks ahead, carries out the first week, and plans again. One model serves throughout: each
 * week that is done leaves it, and a new one joins at the far end.
 */
public final class RollingHorizon {
    static final double CAPACITY = 100;
    static final double SETUP_COST = 120;
    static final double HOLDING_COST = 1;

    private final Model model = new Model("lot sizing");
    private final Deque<Week> weeks = new ArrayDeque<>();

    /** The balance says that the stock from before, plus what is made, less what is left, meets the demand. */
    private record Week(
            Variable runs, Variable made, Variable left, LinearConstraint capacity, LinearConstraint balance) {}

    private RollingHorizon() {}

    public static void main(String[] arguments) {
        System.out.println(Arrays.toString(plan(new double[] {20, 50, 10, 70, 30, 20, 60, 40, 10, 90}, 4)));
    }

    /** What is made in each week, if the demand is known for so many weeks at a time. */
    public static double[] plan(double[] demands, int horizon) {
        RollingHorizon rolling = new RollingHorizon();
        IncrementalSolver planner = Solver.standard().incremental(rolling.model);
        double[] made = new double[demands.length];
        int known = 0;
        for (int week = 0; week < demands.length; week++) {
            while (known < Math.min(week + horizon, demands.length)) {
                rolling.addWeek(demands[known++]);
            }
            made[week] = rolling.finishWeek(planner.solve().best().orElseThrow());
        }
        return made;
    }

    private void addWeek(double demand) {
        Variable runs = model.binary();
        Variable made = model.continuous(0, CAPACITY);
        Variable left = model.continuous(0, Double.POSITIVE_INFINITY);
        runs.setCost(SETUP_COST);
        left.setCost(HOLDING_COST);
        LinearConstraint capacity =
                model.add(sum(term(1, made), term(-CAPACITY, runs)).atMost(0));
        LinearConstraint balance = model.add(sum(term(1, made), term(-1, left)).equalTo(demand));
        if (!weeks.isEmpty()) {
            balance.setCoefficient(weeks.getLast().left(), 1);
        }
        weeks.addLast(new Week(runs, made, left, capacity, balance));
    }

    /** The stock that the first week leaves is settled now, and lowers the next week's demand. */
    private double finishWeek(Solution plan) {
        Week done = weeks.removeFirst();
        model.remove(done.capacity());
        model.remove(done.balance());
        model.removeVariables(List.of(done.runs(), done.made(), done.left()));
        if (!weeks.isEmpty()) {
            LinearConstraint next = weeks.getFirst().balance();
            double open = next.lower() - plan.value(done.left());
            next.setSides(open, open);
        }
        return plan.value(done.made());
    }
}
