package org.cinch.mip.constraint;

import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;

/**
 * Gives meaning to the quadratic terms of LP and MPS files. The readers ask the service loader for one when they meet
 * such a term. The standard one makes a {@link org.cinch.model.QuadraticExpression}, and gives way to any other.
 */
public interface Quadratics {
    /** The constraint that a linear part plus some terms lies between two sides. */
    Constraint between(double lower, LinearExpression linear, List<Term> terms, double upper);

    /** Makes a linear part plus some terms the objective of a model. */
    void optimize(Model model, Sense sense, LinearExpression linear, List<Term> terms);

    /**
     * A multiple of a product.
     *
     * @param coefficient the multiple
     * @param first one variable
     * @param second the other, or the same
     */
    record Term(double coefficient, Variable first, Variable second) {}
}
