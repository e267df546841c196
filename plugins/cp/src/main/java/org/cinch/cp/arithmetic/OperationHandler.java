package org.cinch.cp.arithmetic;

import org.cinch.cp.constraint.Operation;
import org.cinch.cp.constraint.Product;
import org.cinch.cp.signed.Signed;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Side;

/**
 * Propagates products, quotients, remainders and powers by {@link Narrowing}. To explain a deduction, it puts back one
 * global bound after the other, and keeps as premises those without which the narrowing no longer gets as far.
 */
final class OperationHandler extends ScopedHandler<Operation> {
    private final Domain domain;
    private final Narrowing narrowing = new Narrowing();

    OperationHandler(Search search) {
        super(search, Operation.class);
        domain = search.domain();
    }

    @Override
    public void start() {
        for (int index = 0; index < count(); index++) {
            new Envelopes(domain, scope(index), search().relaxation()::add).addFor(constraint(index));
        }
    }

    @Override
    protected void propagate(int index) {
        int[] scope = scope(index);
        for (int place = 0; place < Narrowing.PLACES; place++) {
            narrowing.given[place].set(domain.lower(scope[place]), domain.upper(scope[place]));
        }
        search().effort().charge(20);
        if (!narrow(index)) {
            domain.fail(this, index);
            return;
        }
        for (int place = 0; place < Narrowing.PLACES; place++) {
            Range range = narrowing.narrowed[place];
            Signed.raise(Signed.of(scope[place], 1), range.lower, domain, this, index);
            Signed.raise(Signed.of(scope[place], -1), -range.upper, domain, this, index);
        }
    }

    @Override
    public void explain(int index, Explanation explanation) {
        int[] scope = scope(index);
        for (int place = 0; place < Narrowing.PLACES; place++) {
            narrowing.given[place].set(
                    explanation.bound(scope[place], Side.LOWER), explanation.bound(scope[place], Side.UPPER));
        }
        for (int place = 0; place < Narrowing.PLACES; place++) {
            Range range = narrowing.given[place];
            double lower = range.lower;
            range.lower = domain.globalLower(scope[place]);
            if (range.lower < lower && !stillFollows(index, explanation)) {
                range.lower = lower;
                explanation.add(scope[place], Side.LOWER);
            }
            double upper = range.upper;
            range.upper = domain.globalUpper(scope[place]);
            if (range.upper > upper && !stillFollows(index, explanation)) {
                range.upper = upper;
                explanation.add(scope[place], Side.UPPER);
            }
        }
    }

    private boolean stillFollows(int index, Explanation explanation) {
        if (!narrow(index)) {
            return true;
        }
        for (int place = 0; place < Narrowing.PLACES; place++) {
            Range range = narrowing.narrowed[place];
            if (scope(index)[place] == explanation.variable()
                    && (explanation.side() == Side.LOWER ? range.lower : -range.upper) >= Signed.deduced(explanation)) {
                return true;
            }
        }
        return false;
    }

    private boolean narrow(int index) {
        int[] scope = scope(index);
        Operation operation = constraint(index);
        return narrowing.narrow(
                operation, operation instanceof Product && scope[Narrowing.LEFT] == scope[Narrowing.RIGHT]);
    }
}
