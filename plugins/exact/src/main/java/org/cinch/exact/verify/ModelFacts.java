package org.cinch.exact.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cinch.format.Diagnostic;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;

/** What a model says, in the certificate's kind of constraint. */
final class ModelFacts {
    private final List<Variable> variables;

    /** The sides of all bounds and rows. */
    private final Set<Relation> sides = new HashSet<>();

    private final List<Range> ranges = new ArrayList<>();

    private record Range(String name, Rational lower, Terms terms, Rational upper) {}

    ModelFacts(Model model) {
        if (model.isRounded() || !model.laterObjectives().isEmpty()) {
            throw new IllegalArgumentException(
                    model.isRounded()
                            ? "the model was rounded when it was read; read it with ModelFiles.readExactly"
                            : "a certificate can't be about a model with several objectives");
        }
        variables = model.variables();
        for (Variable variable : variables) {
            Terms alone = Terms.of(LinearExpression.term(1, variable));
            add(new Range(variable.name(), variable.exactLower(), alone, variable.exactUpper()));
        }
        for (int position = 0; position < model.constraints().size(); position++) {
            String name = model.constraintName(position);
            if (!(model.constraints().get(position) instanceof LinearConstraint row)) {
                throw new IllegalArgumentException(
                        "a certificate can't be about constraint " + Diagnostic.quote(name) + ", which is not linear");
            }
            add(new Range(name, row.exactLower(), Terms.of(row.terms()), row.exactUpper()));
        }
    }

    private void add(Range range) {
        ranges.add(range);
        sides.add(new Relation(range.terms(), 1, range.lower()));
        sides.add(new Relation(range.terms(), -1, range.upper()));
    }

    /** Whether a constraint is a side of a bound or row, or for an equation, whether both of its halves are. */
    boolean has(Relation relation) {
        return (relation.sense() < 0 || sides.contains(new Relation(relation.terms(), 1, relation.side())))
                && (relation.sense() > 0 || sides.contains(new Relation(relation.terms(), -1, relation.side())));
    }

    /** What a point violates first, if anything. */
    Optional<String> violation(Rational[] point) {
        for (Variable variable : variables) {
            if (variable.isInteger() && !point[variable.index()].isInteger()) {
                return Optional.of("the integrality of " + Diagnostic.quote(variable.name()));
            }
        }
        for (int index = 0; index < ranges.size(); index++) {
            Range range = ranges.get(index);
            Rational value = range.terms().value(point);
            if (value.compareTo(range.lower()) < 0 || value.compareTo(range.upper()) > 0) {
                return Optional.of(
                        (index < variables.size() ? "a bound of " : "row ") + Diagnostic.quote(range.name()));
            }
        }
        return Optional.empty();
    }
}
