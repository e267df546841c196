package org.cinch.mip.cut.cover;

import org.cinch.mip.cut.lp.CutDraft;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.Snapshot;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.numerics.CompensatedSum;
import org.cinch.search.Literals;
import org.cinch.state.Side;

/**
 * An inequality relaxed to one node of a fixed-charge network: {@code inflows - outflows - overflow <= supply}. An
 * arc's flow lies between 0 and its capacity, and is 0 unless the arc's literal is true. A binary is an arc that is
 * full whenever it is open. Any other variable is dropped or joins the overflow, measured from its nearer bound.
 */
final class FlowNode {
    private final Snapshot lp;
    private final VariableBounds switches;
    private final CompensatedSum supply = new CompensatedSum();

    /** Arcs fill these from the front and the overflow's terms from the back, each as {@code factor * (x - origin)}. */
    private int[] variables = {};

    private double[] factors = {};
    private double[] origins = {};
    private double[] capacities = {};
    private int[] literals = {};
    private boolean[] inflow = {};
    private int arcCount;
    private int overflowStart;
    private double overflow;
    private double error;

    FlowNode(Snapshot lp) {
        this.lp = lp;
        this.switches = VariableBounds.switches(lp);
    }

    /** Relaxes {@code sign * form <= 0}. Returns whether that has worked, and some arc is only partly open. */
    boolean load(LinearForm form, double sign) {
        prepare(form.size());
        lp.charge(5L * form.size());
        for (int position = 0; position < form.size(); position++) {
            int variable = form.variable(position);
            error += form.error(variable);
            if (form.isNoise(variable)) {
                addConstant(form.leastNoise(variable, sign));
            } else if (!addTerm(variable, sign * form.coefficient(variable))) {
                return false;
            }
        }
        for (int arc = 0; arc < arcCount; arc++) {
            if (lp.isFractional(Literals.variable(literals[arc]))) {
                return true;
            }
        }
        return false;
    }

    private void prepare(int size) {
        if (variables.length < size) {
            variables = new int[2 * size];
            factors = new double[variables.length];
            origins = new double[variables.length];
            capacities = new double[variables.length];
            literals = new int[variables.length];
            inflow = new boolean[variables.length];
        }
        arcCount = 0;
        overflowStart = variables.length;
        overflow = 0;
        error = 0;
        supply.reset(0);
    }

    private boolean addTerm(int variable, double coefficient) {
        if (lp.isFixed(variable)) {
            addConstant(coefficient * lp.lower(variable));
        } else if (variable < lp.columnCount() && lp.isBinary(variable)) {
            addArc(variable, coefficient, Side.LOWER, 1, Literals.of(variable, true));
        } else {
            return addSwitched(variable, coefficient, Side.UPPER)
                    || addSwitched(variable, coefficient, Side.LOWER)
                    || addUnswitched(variable, coefficient);
        }
        return true;
    }

    private boolean addSwitched(int variable, double coefficient, Side side) {
        if (switches.distance(variable, side) == Double.POSITIVE_INFINITY) {
            return false;
        }
        double slope = switches.slope(variable, side);
        boolean shutAtZero = switches.constant(variable, side) == lp.bound(variable, side.opposite());
        int literal = Literals.of(switches.controller(variable, side), shutAtZero);
        addArc(variable, coefficient, side.opposite(), Math.abs(slope), literal);
        return true;
    }

    private void addArc(int variable, double coefficient, Side shut, double range, int literal) {
        int arc = arcCount++;
        variables[arc] = variable;
        factors[arc] = shut.sign() * Math.abs(coefficient);
        origins[arc] = lp.bound(variable, shut);
        capacities[arc] = Math.abs(coefficient) * range;
        error += LinearForm.ERROR * capacities[arc];
        literals[arc] = literal;
        inflow[arc] = shut == Side.minimizing(coefficient);
        addConstant(coefficient * origins[arc]);
    }

    private boolean addUnswitched(int variable, double coefficient) {
        Side side = lp.nearerSide(variable);
        double bound = lp.bound(variable, side);
        addConstant(coefficient * bound);
        if (side != Side.minimizing(coefficient)) {
            variables[--overflowStart] = variable;
            factors[overflowStart] = -coefficient;
            origins[overflowStart] = bound;
            overflow += flow(overflowStart);
        }
        return Double.isFinite(bound);
    }

    private void addConstant(double constant) {
        supply.add(-constant);
        error += LinearForm.ERROR * Math.abs(constant);
    }

    int arcCount() {
        return arcCount;
    }

    boolean isInflow(int arc) {
        return inflow[arc];
    }

    double capacity(int arc) {
        return capacities[arc];
    }

    int literal(int arc) {
        return literals[arc];
    }

    /** The LP value of an arc's literal. */
    double opening(int arc) {
        double value = lp.value(Literals.variable(literals[arc]));
        return Literals.isPositive(literals[arc]) ? value : 1 - value;
    }

    /** The LP value of an arc's flow. */
    double flow(int arc) {
        return factors[arc] * (lp.value(variables[arc]) - origins[arc]);
    }

    /** The supply, raised by a bound on the rounding errors in it and in any sum of capacities. */
    double supply() {
        return supply.value() + error;
    }

    /** An excess over the supply that is at most this may be due to tolerances and rounding errors. */
    double uncertainty() {
        return 10 * lp.search().tolerances().feasibility() + 1e4 * error;
    }

    /** The LP value of the overflow. */
    double overflow() {
        return overflow;
    }

    void addFlow(CutDraft draft, int arc, double sign) {
        draft.add(variables[arc], sign * factors[arc], origins[arc]);
    }

    void subtractOverflow(CutDraft draft) {
        for (int term = overflowStart; term < variables.length; term++) {
            addFlow(draft, term, -1);
        }
    }
}
