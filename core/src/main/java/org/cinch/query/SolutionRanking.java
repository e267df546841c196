package org.cinch.query;

import java.util.ArrayList;
import java.util.List;
import org.cinch.engine.Session;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.pipeline.Pipeline;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/** The best solutions in order, each the optimum of the problem with the integer values of those before it excluded. */
public final class SolutionRanking {
    private final Model model;
    private final Problem problem;
    private final Session session;
    private final List<Variable> integers;
    private final List<Solution> solutions = new ArrayList<>();

    /** Starts from the session's incumbent, which must be optimal. */
    public SolutionRanking(Model model, Problem problem, Session session) {
        this.model = model;
        this.problem = problem;
        this.session = session;
        integers = model.variables().stream().filter(Variable::isInteger).toList();
        solutions.add(new Solution(model, session.incumbents().pool().values(0)));
    }

    public List<Solution> solutions() {
        return solutions;
    }

    /** Ranks until there are so many or no more. Returns optimal, the limit that came first, or null if undecided. */
    public @Nullable Status extend(int count) {
        Problem rest = problem;
        while (solutions.size() < count) {
            rest = without(rest, solutions.get(solutions.size() - 1));
            Session auxiliary = session.auxiliary(rest, values -> {});
            Status status = new Pipeline(rest, auxiliary).run();
            if (status != Status.OPTIMAL) {
                return status == Status.INFEASIBLE ? Status.OPTIMAL : status;
            }
            solutions.add(new Solution(model, auxiliary.incumbents().pool().values(0)));
        }
        return Status.OPTIMAL;
    }

    /** If each integer is at one of its bounds, a row excludes the point; one in between takes a constraint. */
    private Problem without(Problem rest, Solution point) {
        LinearExpression.Builder distance = LinearExpression.builder();
        for (Variable variable : integers) {
            double value = point.value(variable);
            if (value > variable.lower() && value < variable.upper()) {
                List<Constraint> constraints = new ArrayList<>(rest.constraints());
                constraints.add(new Nogood(integers, point));
                return rest.toBuilder().setConstraints(constraints).build();
            }
            double inwards = value <= variable.lower() ? 1 : -1;
            distance.add(inwards, variable).add(-inwards * value);
        }
        return rest.toBuilder().addRow(rest.row(distance.build().atLeast(1))).build();
    }

    /** Some variable differs from its value at a point. */
    private record Nogood(List<Variable> variables, Solution point) implements Constraint {
        @Override
        public boolean isSatisfied(Assignment values) {
            return variables.stream().anyMatch(variable -> values.value(variable) != point.value(variable));
        }
    }
}
