package org.cinch.barrier.quadratic;

import java.util.List;
import org.cinch.barrier.convex.ConvexProblem;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the columns that are zero unless a binary has a certain value. */
final class Switches {
    /** A binary column, and its value when it is on. */
    record Switch(int column, int onValue) {}

    private static final int AT_LEAST_ZERO = 1;
    private static final int AT_MOST_ZERO = 2;

    private final Problem problem;
    private final IntObjectHashMap<Switch> found = new IntObjectHashMap<>();

    /** Which signs are known when a switch is off, by the column and the switch. */
    private final LongIntHashMap signs = new LongIntHashMap();

    /** Looks at the rows of two columns, and at the other constraints on two, such as indicators. */
    Switches(ConvexProblem convex) {
        problem = convex.problem();
        for (Row row : problem.rows()) {
            for (int position = 0; row.size() == 2 && position < 2; position++) {
                if (isBinary(row.column(position))) {
                    note(row, 1 - position, new Switch(row.column(position), 1), 0);
                    note(row, 1 - position, new Switch(row.column(position), 0), row.coefficient(position));
                }
            }
        }
        for (Constraint constraint : convex.others()) {
            for (Variable variable :
                    constraint.variables().size() == 2 ? constraint.variables() : List.<Variable>of()) {
                if (isBinary(problem.column(variable))) {
                    noteSimplified(constraint, new Switch(problem.column(variable), 1));
                    noteSimplified(constraint, new Switch(problem.column(variable), 0));
                }
            }
        }
    }

    @Nullable
    Switch of(int column) {
        return found.get(column);
    }

    boolean isBinary(int column) {
        return problem.isInteger(column) && problem.lower(column) == 0 && problem.upper(column) == 1;
    }

    private void noteSimplified(Constraint constraint, Switch toggle) {
        for (Constraint part :
                problem.simplify(constraint, new TurnedOff(problem, toggle)).orElse(List.of())) {
            if (part instanceof LinearConstraint linear && linear.terms().size() == 1) {
                note(problem.row(linear), 0, toggle, 0);
            }
        }
    }

    /** Notes what a row says of the column at a position, when the rest of its terms come to a constant. */
    private void note(Row row, int position, Switch toggle, double rest) {
        int column = row.column(position);
        boolean rises = row.coefficient(position) > 0;
        int known = (problem.lower(column) >= 0 ? AT_LEAST_ZERO : 0) | (problem.upper(column) <= 0 ? AT_MOST_ZERO : 0);
        known |= row.lower() < rest ? 0 : rises ? AT_LEAST_ZERO : AT_MOST_ZERO;
        known |= row.upper() > rest ? 0 : rises ? AT_MOST_ZERO : AT_LEAST_ZERO;
        long key = (long) column << Integer.SIZE | (2L * toggle.column + toggle.onValue);
        known |= signs.get(key);
        signs.put(key, known);
        if (known == (AT_LEAST_ZERO | AT_MOST_ZERO) && column != toggle.column) {
            found.getIfAbsentPut(column, toggle);
        }
    }

    private record TurnedOff(Problem problem, Switch toggle) implements Box {
        @Override
        public double lower(Variable variable) {
            int column = problem.column(variable);
            return column == toggle.column ? 1 - toggle.onValue : problem.lower(column);
        }

        @Override
        public double upper(Variable variable) {
            int column = problem.column(variable);
            return column == toggle.column ? 1 - toggle.onValue : problem.upper(column);
        }
    }
}
