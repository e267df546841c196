package org.cinch.ampl.translation;

import java.util.List;
import org.cinch.ampl.nl.Operator;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Sense;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/** A class of functions in which the expressions of a file can be stated, or else are found not to fit. */
interface Algebra<T> {
    T of(LinearExpression linear);

    /** A constant plus multiples of some parts. */
    T sum(double constant, DoubleArrayList factors, List<T> parts);

    /**
     * The result of an operator that is not a sum, a difference or a negation; or nothing if it leaves the class.
     *
     * @throws IllegalArgumentException if a constant is undefined or not finite
     */
    @Nullable
    T apply(Operator operator, List<T> operands);

    Constraint between(double lower, T function, double upper);

    void optimize(Sense sense, T function);
}
