package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.numerics.CompensatedSum;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** What the learning search needs to know of the objective. It is the reason for failing a point above the cutoff. */
final class Objective implements Reason {
    private final Problem problem;
    private final Domain domain;
    private final int[] variables;

    Objective(Search search) {
        problem = search.problem();
        domain = search.domain();
        variables = IntStream.range(0, domain.size())
                .filter(variable -> problem.cost(variable) != 0)
                .toArray();
    }

    boolean isConstant() {
        return variables.length == 0;
    }

    /** The only variable with a cost, if there is just one and that is an integer; else -1. */
    int loneVariable() {
        return variables.length == 1 && domain.isInteger(variables[0]) ? variables[0] : -1;
    }

    /** The bounds that hold each integer at its cheapest value, for the greatest costs first. */
    List<BoundChange> cheapestBounds() {
        return Arrays.stream(variables)
                .filter(variable -> domain.isInteger(variable) && !domain.isFixed(variable))
                .mapToObj(variable -> new BoundChange(
                        variable, cheapSide(variable).opposite(), domain.bound(variable, cheapSide(variable))))
                .filter(bound -> Double.isFinite(bound.value()))
                .sorted(Comparator.comparingDouble(bound -> -Math.abs(problem.cost(bound.variable()))))
                .toList();
    }

    /** The pseudo objective: the value with each variable at its cheapest bound. */
    double least() {
        CompensatedSum sum = new CompensatedSum();
        sum.add(problem.offset());
        for (int variable : variables) {
            double term = problem.cost(variable) * domain.bound(variable, cheapSide(variable));
            if (Double.isInfinite(term)) {
                return term;
            }
            sum.add(term);
        }
        return sum.value();
    }

    /** The bounds that a target value implies for general integers; none if it is out of reach. */
    List<BoundChange> boundsFor(double target) {
        double slack = target - least();
        if (!(slack >= 0 && Double.isFinite(slack))) {
            return List.of();
        }
        List<BoundChange> bounds = new ArrayList<>();
        for (int variable : variables) {
            Side cheap = cheapSide(variable);
            double reach = cheap.sign() * Math.floor(slack / Math.abs(problem.cost(variable)));
            BoundChange bound = new BoundChange(variable, cheap.opposite(), domain.bound(variable, cheap) + reach);
            if (domain.isInteger(variable) && !domain.isBinary(variable) && !bound.holdsIn(domain)) {
                bounds.add(bound);
            }
        }
        return bounds;
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        for (int variable : variables) {
            explanation.add(variable, cheapSide(variable));
        }
    }

    private Side cheapSide(int variable) {
        return Side.minimizing(problem.cost(variable));
    }
}
