package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.cp.literal.LiteralList;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** What the constraints on values have been turned into so far, on literals that have no columns yet. */
final class Encoding {
    static final int NONE = -1;

    final Problem problem;
    final DraftClauses formula = new DraftClauses();
    /** By column, the integers that constraints have asked about. */
    final @Nullable ValueLiterals[] integers;
    /** By column, the variables that constraints have named. */
    final @Nullable Variable[] variables;
    /** By column, the literal that a binary stands for, or {@link #NONE}. */
    final int[] truths;
    /**
     * Where the clauses of each given constraint end. They stay together, which keeps the problem's structure in view.
     */
    final IntArrayList groupEnds = new IntArrayList();

    final List<AtMostOne> atMostOnes = new ArrayList<>();
    final List<Pending> pending = new ArrayList<>();
    /** The new constraints that need no literals. */
    final List<Constraint> onBounds = new ArrayList<>();

    private final Tolerances tolerances;

    /** A row that allows at most one of some literals, or asks for exactly one. */
    record AtMostOne(IntArrayList literals, boolean isExact) {}

    /** A constraint that waits for the columns of its literals. */
    record Pending(IntArrayList literals, Function<LiteralList, Constraint> constraint) {}

    Encoding(Problem problem, Tolerances tolerances) {
        this.problem = problem;
        this.tolerances = tolerances;
        integers = new ValueLiterals[problem.columnCount()];
        variables = new Variable[problem.columnCount()];
        truths = new int[problem.columnCount()];
        Arrays.fill(truths, NONE);
    }

    ValueLiterals of(Variable variable) {
        return of(column(variable));
    }

    ValueLiterals of(int column) {
        ValueLiterals integer = integers[column];
        if (integer == null) {
            long lower = (long) tolerances.ceil(problem.lower(column));
            integer = new ValueLiterals(column, lower, (long) tolerances.floor(problem.upper(column)), formula);
            integers[column] = integer;
            if (isBinary(column)) {
                formula.equate(integer.equal(1), truth(column));
                formula.equate(integer.equal(0), Literals.negation(truth(column)));
            }
        }
        return integer;
    }

    /** The literal that a binary variable is. */
    int truth(Variable variable) {
        int column = column(variable);
        if (isBinary(column)) {
            return truth(column);
        }
        of(column).restrict(ValueSet.range(0, 1));
        return of(column).equal(1);
    }

    /** Whether a column can serve as a literal. */
    boolean isBinary(int column) {
        return problem.lower(column) == 0 && problem.upper(column) == 1;
    }

    void endGroup() {
        if (formula.clauseCount() > (groupEnds.isEmpty() ? 0 : groupEnds.getLast())) {
            groupEnds.add(formula.clauseCount());
        }
    }

    void add(IntArrayList literals, Function<LiteralList, Constraint> constraint) {
        pending.add(new Pending(literals, constraint));
    }

    private int column(Variable variable) {
        int column = problem.column(variable);
        variables[column] = variable;
        return column;
    }

    private int truth(int column) {
        if (truths[column] == NONE) {
            truths[column] = formula.newLiteral();
        }
        return truths[column];
    }
}
