package org.cinch.cp.channel;

import java.util.List;
import java.util.function.IntFunction;
import org.cinch.cp.literal.LiteralList;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * An integer variable lies in one of some disjoint ranges, its cells, and a cell's literal is true exactly if it lies
 * there. Most cells are single values. The gaps between cells are the holes of the domain, and a cell that no
 * constraint asks about has no literal.
 */
public final class Channel implements ExplainedConstraint {
    /** In place of a cell's literal. */
    public static final int NONE = -1;

    final double[] lower;
    final double[] upper;
    private final Variable variable;
    /** For each cell, the position of its literal, or {@link #NONE}. */
    private final int[] positions;

    private final LiteralList literals;

    /** Takes the cells' ends in ascending order, and their {@link Literals} with the variable of each column. */
    public Channel(
            Variable variable, double[] lower, double[] upper, int[] cellLiterals, IntFunction<Variable> variableOf) {
        this.variable = variable;
        this.lower = lower;
        this.upper = upper;
        positions = new int[cellLiterals.length];
        IntArrayList present = new IntArrayList(cellLiterals.length);
        for (int cell = 0; cell < positions.length; cell++) {
            positions[cell] = cellLiterals[cell] == NONE ? NONE : present.size();
            if (cellLiterals[cell] != NONE) {
                present.add(cellLiterals[cell]);
            }
        }
        literals = new LiteralList(present.toArray(), variableOf);
    }

    /** The variables of the literals, then the integer. */
    @Override
    public List<Variable> variables() {
        return literals.variablesAnd(List.of(variable));
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        double value = Math.rint(values.value(variable));
        boolean isInCell = false;
        for (int cell = 0; cell < positions.length; cell++) {
            boolean isInside = lower[cell] <= value && value <= upper[cell];
            if (positions[cell] != NONE && literals.isTrue(positions[cell], values) != isInside) {
                return false;
            }
            isInCell |= isInside;
        }
        return isInCell;
    }

    /** Each cell's literal or {@link #NONE}, given the columns of the {@link #variables()}. */
    int[] resolve(int[] columns) {
        int[] present = literals.resolve(columns);
        int[] byCell = new int[positions.length];
        for (int cell = 0; cell < byCell.length; cell++) {
            byCell[cell] = positions[cell] == NONE ? NONE : present[positions[cell]];
        }
        return byCell;
    }
}
