package org.cinch.mip.draft;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.constraint.Quadratics;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.plugin.Services;

/** The quadratic terms of a row or an objective, in columns that have no variables yet. */
public final class DraftProducts {
    private record Product(double coefficient, DraftColumn first, DraftColumn second) {}

    private final Quadratics meaning;
    private final List<Product> products = new ArrayList<>();

    public DraftProducts(Quadratics meaning) {
        this.meaning = meaning;
    }

    /** A user's provider, or else the standard one. */
    public static Quadratics findMeaning() {
        for (Quadratics provider : Services.load(Quadratics.class, List.of())) {
            if (!(provider instanceof StandardQuadratics)) {
                return provider;
            }
        }
        return new StandardQuadratics();
    }

    public void add(double coefficient, DraftColumn first, DraftColumn second) {
        products.add(new Product(coefficient, first, second));
    }

    public void addAll(double factor, DraftProducts others) {
        for (Product product : others.products) {
            add(factor * product.coefficient(), product.first(), product.second());
        }
    }

    public Constraint between(Model model, double lower, LinearExpression linear, double upper) {
        return meaning.between(lower, linear, terms(model), upper);
    }

    public void optimize(Model model, Sense sense, LinearExpression linear) {
        meaning.optimize(model, sense, linear, terms(model));
    }

    private List<Quadratics.Term> terms(Model model) {
        List<Variable> variables = model.variables();
        return products.stream()
                .map(product -> new Quadratics.Term(
                        product.coefficient(),
                        variables.get(product.first().index()),
                        variables.get(product.second().index())))
                .toList();
    }
}
