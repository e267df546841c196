package org.cinch.cp.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.cp.literal.LiteralHandler;
import org.cinch.cp.literal.RuleBackoff;
import org.cinch.cp.literal.StoredReasons;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;

/**
 * Runs each constraint's {@link ValueGraph} when it has lost an edge. Rows keep a value from being taken twice, so this
 * adds only the deductions from larger Hall sets, and may back off where those are rare.
 */
public final class MatchingHandler extends LiteralHandler<DistinctValues> {
    private final StoredReasons reasons;
    private final List<ValueGraph> graphs = new ArrayList<>();
    private final List<RuleBackoff> backoffs = new ArrayList<>();

    public MatchingHandler(Search search) {
        super(search, DistinctValues.class);
        reasons = new StoredReasons(search);
    }

    @Override
    protected void subscribe(int index) {
        DistinctValues distinct = constraint(index);
        int[] scope = scope(index);
        int[] literals = distinct.literals.resolve(scope);
        int[] columns = Arrays.copyOfRange(scope, scope.length - distinct.integers.size(), scope.length);
        graphs.add(new ValueGraph(search(), distinct, columns, literals, reasons));
        backoffs.add(new RuleBackoff());
        for (int literal : literals) {
            watch(Literals.negation(literal), index);
        }
        agenda.wake(index);
    }

    /**
     * Returns after a deduction, so that the cheaper handlers draw its consequences before the next graph is searched.
     */
    @Override
    public void propagate(Agenda woken) {
        int before = domain.changeCount();
        while (domain.changeCount() == before && woken.hasNext()) {
            int index = woken.next();
            if (backoffs.get(index).isDue()) {
                graphs.get(index).propagate();
                backoffs.get(index).record(domain.changeCount() > before || domain.isFailed());
            }
        }
    }
}
