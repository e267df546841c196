package org.cinch.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Asks the constraints that are not linear for simpler ones within a problem's bounds. */
public record Simplification(Problem problem) implements Box {
    /** The problem with the same columns and simpler constraints, or null if none has changed. */
    public @Nullable Problem apply() {
        List<Constraint> kept = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        boolean changed = false;
        for (Constraint constraint : problem.constraints()) {
            Optional<List<Constraint>> simpler = problem.simplify(constraint, this);
            changed |= simpler.isPresent();
            for (Constraint part : simpler.orElse(List.of(constraint))) {
                if (part instanceof LinearConstraint linear) {
                    rows.add(problem.row(linear));
                } else {
                    kept.add(part);
                }
            }
        }
        if (!changed) {
            return null;
        }
        Problem.Builder builder = problem.toBuilder().setConstraints(kept);
        rows.forEach(builder::addRow);
        return builder.build();
    }

    @Override
    public double lower(Variable variable) {
        return problem.lower(problem.column(variable));
    }

    @Override
    public double upper(Variable variable) {
        return problem.upper(problem.column(variable));
    }
}
