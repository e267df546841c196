package org.cinch.interval.contractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.LinearEnclosure;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.linear.GaussPivoting;
import org.cinch.interval.system.Condition;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Interval Newton in the form of Hansen and Sengupta: the equations' Taylor enclosures, preconditioned by the inverse
 * of their middle, then Gauss-Seidel. It runs where the equations are at least as many as their unfixed variables.
 */
public final class Newton implements Contractor {
    private static final int MOST_EQUATIONS = 60;
    private static final int MOST_STEPS = 8;
    private static final double WORTHWHILE = 0.2;

    private final ConstraintNetwork network;
    private final Effort effort;
    private final List<Condition> equations = new ArrayList<>();
    private final BitSet variables = new BitSet();

    public Newton(ConstraintNetwork network, Effort effort) {
        this.network = network;
        this.effort = effort;
        for (Condition condition : network.conditions()) {
            if (condition.isEquation()) {
                equations.add(condition);
                for (int position = 0; position < condition.formula().variableCount(); position++) {
                    variables.set(condition.formula().variable(position));
                }
            }
        }
    }

    @Override
    public boolean contract(Interval[] box) {
        for (int step = 0; step < MOST_STEPS && equations.size() <= MOST_EQUATIONS; step++) {
            IntArrayList unknowns = new IntArrayList();
            for (int variable = variables.nextSetBit(0); variable >= 0; variable = variables.nextSetBit(variable + 1)) {
                if (box[variable].width() > 0) {
                    unknowns.add(variable);
                }
            }
            if (unknowns.isEmpty() || unknowns.size() > equations.size()) {
                break;
            }
            Interval[] before = box.clone();
            if (!step(box, unknowns)) {
                return false;
            }
            if (!network.hasShrunk(box, before, WORTHWHILE)) {
                break;
            }
        }
        return true;
    }

    private boolean step(Interval[] box, IntArrayList unknowns) {
        int count = unknowns.size();
        effort.charge((long) Hc4.WORK_PER_OPERATION * (network.size() + count * count * equations.size()));
        double[] centre = network.middle(box);
        Interval[][] jacobian = new Interval[equations.size()][];
        double[][] middle = new double[equations.size()][count];
        Interval[] residuals = new Interval[equations.size()];
        for (int row = 0; row < jacobian.length; row++) {
            Condition equation = equations.get(row);
            Interval[] slopes = slopes(equation.formula(), box, unknowns);
            if (slopes == null) {
                return true;
            }
            jacobian[row] = slopes;
            Arrays.setAll(middle[row], column -> slopes[column].middle());
            residuals[row] = equation.allowed().minus(equation.formula().at(centre));
        }
        Interval[] offsets = new Interval[count];
        double[] widths = new double[count];
        for (int column = 0; column < count; column++) {
            offsets[column] = box[unknowns.get(column)].minus(Interval.of(centre[unknowns.get(column)]));
            widths[column] = offsets[column].width();
        }
        for (double[] multipliers : GaussPivoting.multipliers(middle, widths)) {
            if (!combine(multipliers, jacobian, residuals).contract(offsets)) {
                return false;
            }
        }
        for (int column = 0; column < count; column++) {
            int variable = unknowns.get(column);
            box[variable] = box[variable].intersect(offsets[column].plus(Interval.of(centre[variable])));
            if (box[variable].isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static Interval @Nullable [] slopes(Occurrences formula, Interval[] box, IntArrayList unknowns) {
        Interval[] gradient = formula.gradient(box);
        if (gradient == null) {
            return null;
        }
        Interval[] slopes = new Interval[unknowns.size()];
        Arrays.fill(slopes, Interval.ZERO);
        for (int position = 0; position < gradient.length; position++) {
            int column = unknowns.binarySearch(formula.variable(position));
            if (column >= 0) {
                slopes[column] = gradient[position];
            }
        }
        return slopes;
    }

    private static LinearEnclosure combine(double[] multipliers, Interval[][] jacobian, Interval[] residuals) {
        Interval[] coefficients = new Interval[jacobian[0].length];
        Arrays.fill(coefficients, Interval.ZERO);
        Interval sides = Interval.ZERO;
        for (int row = 0; row < multipliers.length; row++) {
            sides = sides.plus(residuals[row].times(multipliers[row]));
            for (int column = 0; column < coefficients.length; column++) {
                coefficients[column] = coefficients[column].plus(jacobian[row][column].times(multipliers[row]));
            }
        }
        return new LinearEnclosure(coefficients, sides);
    }
}
