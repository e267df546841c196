package org.cinch.model;

import org.cinch.numerics.Rational;
import org.jspecify.annotations.Nullable;

/** A decision variable, created by and tied to one {@link Model}. */
public final class Variable {
    private final Model model;
    private final String name;

    /** How many variables the model had made before this one. Unlike the index it never changes. */
    final int serial;

    int index;
    private boolean integer;
    private double lower;
    private double upper;
    private int branchingPriority;

    /** The two bounds, if they were given as fractions. */
    private Rational @Nullable [] exactBounds;

    Variable(Model model, int serial, String name, boolean integer, double lower, double upper) {
        this.model = model;
        this.serial = serial;
        this.index = model.variables().size();
        this.name = name;
        this.integer = integer;
        setBounds(lower, upper);
    }

    /** Changes the bounds. A magnitude of 1e20 or more is infinite; bounds that cross make the model infeasible. */
    public void setBounds(double newLower, double newUpper) {
        model.requireEditable();
        model.requireOwn(this);
        if (Double.isNaN(newLower) || Double.isNaN(newUpper)) {
            throw new IllegalArgumentException("a bound of variable '" + name + "' is NaN");
        }
        lower = Model.widened(newLower);
        upper = Model.widened(newUpper);
        exactBounds = null;
        model.useChanged(this);
    }

    /** Changes the bounds to exact numbers. */
    public void setBounds(Rational newLower, Rational newUpper) {
        setBounds(newLower.doubleValue(), newUpper.doubleValue());
        exactBounds = new Rational[] {newLower, newUpper};
    }

    /** Changes the coefficient in the model's objective, which must be linear. */
    public void setCost(double cost) {
        model.setCost(this, cost);
    }

    /**
     * Changes whether only whole values are allowed. The bounds stay.
     *
     * @throws IllegalStateException if it is an integer in a constraint that is not a row, which may rely on that
     */
    public void setInteger(boolean whole) {
        model.requireEditable();
        if (integer && !whole) {
            model.requireOnlyInRows(this);
        }
        integer = whole;
    }

    /** Asks the search to branch on this variable before any of lower priority. The default is 0. */
    public void setBranchingPriority(int priority) {
        model.requireEditable();
        branchingPriority = priority;
    }

    /** The priority for branching. */
    public int branchingPriority() {
        return branchingPriority;
    }

    /** The position in {@link Model#variables()}. It falls when earlier ones are removed, and is -1 once this is. */
    public int index() {
        return index;
    }

    /** The name, which is unique in its model. */
    public String name() {
        return name;
    }

    /** Whether only whole values are allowed. */
    public boolean isInteger() {
        return integer;
    }

    /** The lower bound, which may be infinite. */
    public double lower() {
        return lower;
    }

    /** The upper bound, which may be infinite. */
    public double upper() {
        return upper;
    }

    /** The lower bound as it was given; a double counts as its {@linkplain Rational#ofDecimal decimal}. */
    public Rational exactLower() {
        return exactBounds == null || Double.isInfinite(lower) ? Rational.ofDecimal(lower) : exactBounds[0];
    }

    /** The upper bound as it was given; a double counts as its {@linkplain Rational#ofDecimal decimal}. */
    public Rational exactUpper() {
        return exactBounds == null || Double.isInfinite(upper) ? Rational.ofDecimal(upper) : exactBounds[1];
    }

    Model model() {
        return model;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The order of creation, so that users' hash maps iterate in the same order in every run. */
    @Override
    public int hashCode() {
        return serial;
    }

    @Override
    public String toString() {
        return name;
    }
}
