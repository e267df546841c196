package org.cinch.mip.draft;

import java.util.List;
import org.cinch.mip.constraint.Quadratics;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Sense;

/** Makes the quadratic terms of a file those of the modelling API. */
public final class StandardQuadratics implements Quadratics {
    /** For the service loader. */
    public StandardQuadratics() {}

    @Override
    public Constraint between(double lower, LinearExpression linear, List<Term> terms, double upper) {
        QuadraticExpression sum = sum(linear, terms);
        return sum.size() == 0 ? linear.between(lower, upper) : sum.between(lower, upper);
    }

    @Override
    public void optimize(Model model, Sense sense, LinearExpression linear, List<Term> terms) {
        model.optimize(sense, sum(linear, terms));
    }

    private static QuadraticExpression sum(LinearExpression linear, List<Term> terms) {
        QuadraticExpression.Builder sum = QuadraticExpression.builder().add(1, linear);
        for (Term term : terms) {
            sum.add(term.coefficient(), term.first(), term.second());
        }
        return sum.build();
    }
}
