package org.cinch.exact.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cinch.exact.proof.Fact;
import org.cinch.numerics.Rational;
import org.jspecify.annotations.Nullable;

/** One line of a certificate, while it waits for its premises to be written. */
final class Step {
    private final Fact fact;
    private final String rule;
    private final List<Fact> premises = new ArrayList<>();
    /** One for each premise, or none. */
    private final List<Rational> weights = new ArrayList<>();

    private int written;

    /** A step by a rule of the format, with premises that take no multipliers. */
    Step(Fact fact, String rule, Fact... premises) {
        this.fact = fact;
        this.rule = rule;
        Collections.addAll(this.premises, premises);
    }

    /** A sum without terms so far. */
    static Step sum(Fact fact, boolean rounds) {
        return new Step(fact, rounds ? "rnd" : "lin");
    }

    void add(Fact premise, Rational weight) {
        premises.add(premise);
        weights.add(premise.isReversed() == fact.isReversed() ? weight : weight.negate());
    }

    Fact fact() {
        return fact;
    }

    List<Fact> premises() {
        return premises;
    }

    /** A premise that has yet to be written, if there is one. */
    @Nullable
    Fact missing() {
        while (written < premises.size() && premises.get(written).derivation() == null) {
            written++;
        }
        return written < premises.size() ? premises.get(written) : null;
    }

    /** Appends the constraint and its reason. */
    void appendTo(StringBuilder text) {
        Statements.append(text, fact);
        text.append(" { ").append(rule);
        if (rule.equals("lin") || rule.equals("rnd")) {
            text.append(' ').append(premises.size());
        }
        for (int position = 0; position < premises.size(); position++) {
            text.append(' ').append(premises.get(position).line());
            if (!weights.isEmpty()) {
                text.append(' ').append(weights.get(position));
            }
        }
        text.append(" }");
    }
}
