package org.cinch.mip.cut.cover;

import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.numerics.CompensatedSum;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * An inequality relaxed to one node of a fixed-charge network: {@code inflows - outflows - overflow <= supply}. An
 * arc's flow lies between 0 and its capacity, and is 0 unless the arc's literal is true. A binary is an arc that is
 * full whenever it is open. Any other variable is dropped or joins the overflow, measured from its nearer bound.
 */
final class FlowNode {
    private final SeparationLp lp;
    private final VariableBounds switches;
    private final CompensatedSum supply = new CompensatedSum();

    private final Flows arcs = new Flows();
    private final Flows overflowTerms = new Flows();

    // By arc, of the LP's dimension. They are no lists, since the search for a cover reads them in its inner loops.
    private double[] capacities = {};
    private int[] literals = {};
    private boolean[] inflow = {};

    private double overflow;
    private double error;

    FlowNode(SeparationLp lp) {
        this.lp = lp;
        this.switches = lp.switches();
    }

    /** Relaxes {@code sign * form <= 0}. Returns whether that has worked, and some arc is only partly open. */
    boolean load(LinearForm form, double sign) {
        clear();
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
        for (int arc = 0; arc < arcCount(); arc++) {
            if (lp.isFractional(Literals.variable(literals[arc]))) {
                return true;
            }
        }
        return false;
    }

    private void clear() {
        arcs.clear();
        if (literals.length < lp.size()) {
            literals = new int[lp.size() + lp.rowCount()];
            capacities = new double[literals.length];
            inflow = new boolean[literals.length];
        }
        overflowTerms.clear();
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
        double origin = lp.bound(variable, shut);
        double capacity = Math.abs(coefficient) * range;
        inflow[arcCount()] = shut == Side.minimizing(coefficient);
        capacities[arcCount()] = capacity;
        literals[arcCount()] = literal;
        arcs.add(variable, shut.sign() * Math.abs(coefficient), origin);
        error += LinearForm.ERROR * capacity;
        addConstant(coefficient * origin);
    }

    private boolean addUnswitched(int variable, double coefficient) {
        Side side = lp.nearerSide(variable);
        double bound = lp.bound(variable, side);
        addConstant(coefficient * bound);
        if (side != Side.minimizing(coefficient)) {
            overflowTerms.add(variable, -coefficient, bound);
            overflow += overflowTerms.value(overflowTerms.size() - 1);
        }
        return Double.isFinite(bound);
    }

    private void addConstant(double constant) {
        supply.add(-constant);
        error += LinearForm.ERROR * Math.abs(constant);
    }

    int arcCount() {
        return arcs.size();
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
        return arcs.value(arc);
    }

    /** The supply, raised by a bound on the rounding errors in it and in any sum of capacities. */
    double supply() {
        return supply.value() + error;
    }

    /** An excess over the supply that is at most this may be due to tolerances and rounding errors. */
    double uncertainty() {
        return lp.uncertainty(error);
    }

    /** The LP value of the overflow. */
    double overflow() {
        return overflow;
    }

    void addFlow(CutBuilder cut, int arc, double sign) {
        arcs.addTo(cut, arc, sign);
    }

    void subtractOverflow(CutBuilder cut) {
        for (int term = overflowTerms.size() - 1; term >= 0; term--) {
            overflowTerms.addTo(cut, term, -1);
        }
    }

    /** Flows, each of the form {@code factor * (variable - origin)}. */
    private final class Flows {
        private final IntArrayList variables = new IntArrayList();
        private final DoubleArrayList factors = new DoubleArrayList();
        private final DoubleArrayList origins = new DoubleArrayList();

        void clear() {
            variables.clear();
            factors.clear();
            origins.clear();
        }

        void add(int variable, double factor, double origin) {
            variables.add(variable);
            factors.add(factor);
            origins.add(origin);
        }

        int size() {
            return variables.size();
        }

        double value(int flow) {
            return factors.get(flow) * (lp.value(variables.get(flow)) - origins.get(flow));
        }

        void addTo(CutBuilder cut, int flow, double sign) {
            cut.add(variables.get(flow), sign * factors.get(flow), origins.get(flow));
        }
    }
}
