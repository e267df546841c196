package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.ReifiedMember;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.mip.constraint.Xor;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Conditions on truth values. All but long parities become clauses, which are rows over binaries. */
record Logic(Model model, Variables variables) {
    /** At least one of some truth values is true. */
    void clause(List<Operand> literals) {
        LinearExpression.Builder sum = LinearExpression.builder();
        for (Operand literal : literals) {
            if (literal.isTrue()) {
                return;
            }
            literal.addTo(sum, 1);
        }
        model.add(sum.build().atLeast(1));
    }

    void contradiction() {
        clause(List.of());
    }

    void or(List<Operand> literals, Guards guards) {
        List<Operand> guarded = new ArrayList<>(literals);
        guarded.add(guards.holds().not());
        clause(guarded);
        if (!guards.fails().isFalse()) {
            for (Operand literal : literals) {
                clause(List.of(guards.fails().not(), literal.not()));
            }
        }
    }

    void and(List<Operand> literals, Guards guards) {
        or(negated(literals), guards.negated());
    }

    /** An odd number of some truth values are true. */
    void odd(List<Operand> literals, Guards guards) {
        List<Operand> all = new ArrayList<>(literals);
        all.add(truthOf(guards).not());
        List<Variable> binaries = new ArrayList<>();
        boolean odd = true;
        for (Operand literal : all) {
            odd ^= literal.offset() == 1;
            if (literal.variable() != null) {
                binaries.add(literal.variable());
            }
        }
        model.add(new Xor(binaries, odd));
    }

    /** A truth value for the caller to make equivalent to a condition, which then obeys its guards. */
    Operand truthOf(Guards guards) {
        if (guards.holds().equals(guards.fails().not())) {
            return guards.holds();
        }
        Operand truth = variables.newTruthValue();
        or(List.of(truth), guards);
        return truth;
    }

    /** An integer is in a set. */
    void member(Operand operand, ValueSet set, Guards guards) {
        ValueSet range = Sets.range(operand.lower(), operand.upper());
        ValueSet inside = set.intersection(range);
        Variable variable = operand.variable();
        if (variable == null || inside.rangeCount() == 0 || inside.equals(range)) {
            clause(List.of((inside.rangeCount() == 0 ? guards.holds() : guards.fails()).not()));
        } else if (variable.lower() == 0 && variable.upper() == 1) {
            Operand binary = Operand.of(variable);
            or(List.of(operand.preimage(inside).contains(1) ? binary : binary.not()), guards);
        } else if (!guards.holds().isFalse() || !guards.fails().isFalse()) {
            Operand truth = truthOf(guards);
            ValueSet values = operand.preimage(inside);
            ValueSet ifOne =
                    (truth.variable() == null ? truth.isTrue() : truth.sign() > 0) ? values : values.complement();
            model.add(
                    truth.variable() == null
                            ? new Member(variable, ifOne)
                            : new ReifiedMember(truth.variable(), variable, ifOne));
        }
    }

    static List<Operand> negated(List<Operand> literals) {
        List<Operand> negated = new ArrayList<>(literals.size());
        for (Operand literal : literals) {
            negated.add(literal.not());
        }
        return negated;
    }
}
