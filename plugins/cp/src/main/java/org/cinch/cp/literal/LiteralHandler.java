package org.cinch.cp.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Literals;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.jspecify.annotations.Nullable;

/**
 * A handler for constraints whose variables begin with those of a {@link LiteralList}. It subscribes for itself.
 *
 * @param <C> the class of constraints
 */
public abstract class LiteralHandler<C extends Constraint> extends ScopedHandler<C> implements Listener {
    protected final Domain domain;
    protected final Agenda agenda;
    private @Nullable LiteralSum sum;

    protected LiteralHandler(Search search, Class<C> type) {
        super(search, type);
        domain = search.domain();
        agenda = search.agenda();
    }

    /** Has this handler hear when a literal becomes true. */
    protected final void watch(int literal, int payload) {
        search().events()
                .subscribe(Literals.variable(literal), EventKind.tightened(Literals.side(literal)), this, payload);
    }

    /** Unless overridden, wakes the payload. */
    @Override
    public boolean onEvent(Event event, int payload) {
        agenda.wake(payload);
        return true;
    }

    /** An empty sum to make a row of. */
    protected final LiteralSum sum() {
        if (sum == null) {
            sum = new LiteralSum(domain.size());
        }
        return sum;
    }

    /** Names the rows of a constraint's relaxation that a point violates. By default there are none. */
    protected void separate(int index, double[] values, Consumer<Row> cuts) {}

    @Override
    public final void separate(LpSolution solution, Cuts cuts) {
        for (int index = 0; index < count(); index++) {
            separate(index, solution.values(), cuts::add);
        }
    }

    @Override
    protected final Enforcement resolve(int index, Candidate candidate) {
        List<Row> violated = new ArrayList<>();
        if (candidate.isLpOptimum()) {
            separate(index, candidate.values(), violated::add);
            violated.removeIf(row -> row.isSatisfied(candidate.values(), search().tolerances()));
            violated.forEach(candidate::separate);
        }
        return violated.isEmpty() ? super.resolve(index, candidate) : Enforcement.SEPARATED;
    }

    /** Adds the premise that a literal is true. */
    protected static void addTrue(int literal, Explanation explanation) {
        explanation.add(Literals.variable(literal), Literals.side(literal), Literals.isPositive(literal) ? 1 : 0);
    }

    /** Adds the premise that a literal is false. */
    protected static void addFalse(int literal, Explanation explanation) {
        addTrue(Literals.negation(literal), explanation);
    }
}
