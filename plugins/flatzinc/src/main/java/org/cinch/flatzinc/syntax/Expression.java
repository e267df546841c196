package org.cinch.flatzinc.syntax;

import java.util.List;
import org.cinch.cp.constraint.ValueSet;

/** An argument of a constraint or an annotation. A name has been replaced by what it stands for. */
public sealed interface Expression {
    /** A single number or truth value. */
    sealed interface Scalar extends Expression {
        Type type();
    }

    /** A known value; 1 is true. */
    record Constant(Type type, double value) implements Scalar {}

    /**
     * A decision variable.
     *
     * @param index its position in {@link Program#unknowns()}
     */
    record Unknown(int index, String name, Type type) implements Scalar {}

    /** A known set of integers. */
    record IntegerSet(ValueSet values) implements Expression {}

    /** The floats between two ends. */
    record Interval(double lower, double upper) implements Expression {}

    /** An array, whose positions FlatZinc counts from 1. */
    record Array(List<Expression> elements) implements Expression {}

    /** An annotation. A string is one without a name, since no text in a file has a meaning here. */
    record Annotation(String name, List<Expression> arguments) implements Expression {}
}
