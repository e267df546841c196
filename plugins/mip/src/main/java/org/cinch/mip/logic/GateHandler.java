package org.cinch.mip.logic;

import org.cinch.model.Constraint;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;

/**
 * Handles "the output literal is true exactly when all input literals are". An or-gate is that with every literal
 * negated. The output is the first variable of a constraint.
 *
 * @param <C> the class of gate
 */
final class GateHandler<C extends Constraint> extends ScopedHandler<C> {
    private final Domain domain;
    private final boolean positive;
    private final Reason oneLiteral =
            (literal, explanation) -> explanation.add(Literals.variable(literal), Literals.side(literal));

    GateHandler(Search search, Class<C> type, boolean positive) {
        super(search, type);
        this.domain = search.domain();
        this.positive = positive;
    }

    /** These clauses describe the gate's convex hull. */
    @Override
    public void start() {
        for (int index = 0; index < count(); index++) {
            int[] longClause = new int[scope(index).length];
            longClause[0] = literal(index, 0);
            for (int place = 1; place < longClause.length; place++) {
                longClause[place] = Literals.negation(literal(index, place));
                search().relaxation()
                        .add(ClauseRows.atLeastOne(Literals.negation(literal(index, 0)), literal(index, place)));
            }
            search().relaxation().add(ClauseRows.atLeastOne(longClause));
        }
    }

    @Override
    protected void propagate(int index) {
        int output = literal(index, 0);
        int open = -1;
        boolean severalOpen = false;
        for (int place = 1; place < scope(index).length; place++) {
            int input = literal(index, place);
            if (Literals.isFalse(input, domain)) {
                Literals.makeTrue(Literals.negation(output), domain, oneLiteral, Literals.negation(input));
                return;
            }
            if (Literals.isTrue(output, domain)) {
                Literals.makeTrue(input, domain, oneLiteral, output);
            } else if (!Literals.isTrue(input, domain)) {
                severalOpen |= open >= 0 && open != input;
                open = input;
            }
        }
        if (open < 0) {
            Literals.makeTrue(output, domain, this, index);
        } else if (!severalOpen && Literals.isFalse(output, domain)) {
            Literals.makeTrue(Literals.negation(open), domain, this, index);
        }
    }

    private int literal(int index, int place) {
        return Literals.of(scope(index)[place], positive);
    }
}
