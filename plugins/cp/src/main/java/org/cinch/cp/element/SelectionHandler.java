package org.cinch.cp.element;

import java.util.function.Consumer;
import org.cinch.cp.literal.LiteralHandler;
import org.cinch.cp.literal.LiteralSum;
import org.cinch.cp.literal.OpenLiterals;
import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Bounds consistency for selections. An entry whose range misses the result's is not chosen, the result stays within
 * the ranges of the entries that may be, and the chosen entry has the result's bounds. That only one is chosen is left
 * to the channel of the index. A change to an entry wakes its selection only if the entry is chosen, supports a bound
 * of the result, or has left the result's range.
 *
 * <p>The entries of all selections are numbered in one sequence. A tag or payload is an entry and a rule or event.
 */
public final class SelectionHandler extends LiteralHandler<Selection> {
    private static final int RULES = 8;
    private static final int ENTRY_BELOW = 0;
    private static final int ENTRY_ABOVE = 1;
    private static final int RESULT_WITHIN = 2;
    private static final int RESULT_FOLLOWS = 3;
    private static final int ENTRY_FOLLOWS = 4;

    private static final int EVENTS = 4;
    private static final int CHOSEN = 0;
    private static final int EXCLUDED = 1;
    private static final int ROSE = 2;
    private static final int FELL = 3;

    private static final int NONE = -1;
    private static final double LEAST_VIOLATION = 1e-3;

    private final IntArrayList results = new IntArrayList();
    private final IntArrayList starts = IntArrayList.newListWith(0);
    private final IntArrayList selections = new IntArrayList();
    private final IntArrayList entries = new IntArrayList();
    private final IntArrayList choices = new IntArrayList();
    private OpenLiterals open;
    /** For each selection, the open entry with the least lower bound, then that with the greatest upper bound. */
    private Reversibles.Ints supports;
    /** The selection that is bringing its result within its entries' ranges, which can exclude none of them. */
    private int narrowing = NONE;

    public SelectionHandler(Search search) {
        super(search, Selection.class);
        open = new OpenLiterals(search, new int[0]);
        supports = search.reversibles().ints(0);
    }

    @Override
    protected void subscribe(int selection) {
        int[] scope = scope(selection);
        int[] literals = constraint(selection).choices().resolve(scope);
        for (int position = 0; position < literals.length; position++) {
            int payload = entries.size() * EVENTS;
            int variable = scope[scope.length - 1 - literals.length + position];
            selections.add(selection);
            entries.add(variable);
            choices.add(literals[position]);
            watch(literals[position], payload + CHOSEN);
            watch(Literals.negation(literals[position]), payload + EXCLUDED);
            search().events().subscribe(variable, EventKind.LOWER_TIGHTENED, this, payload + ROSE);
            search().events().subscribe(variable, EventKind.UPPER_TIGHTENED, this, payload + FELL);
        }
        starts.add(entries.size());
        results.add(scope[scope.length - 1]);
        search().events().subscribe(results.getLast(), EventKind.LOWER_TIGHTENED, this, ~selection);
        search().events().subscribe(results.getLast(), EventKind.UPPER_TIGHTENED, this, ~selection);
        agenda.wake(selection);
    }

    @Override
    public void start() {
        open = new OpenLiterals(search(), choices.toArray());
        supports = search().reversibles().ints(2 * count());
    }

    /** A change to a result has the complement of its selection for a payload. */
    @Override
    public boolean onEvent(Event event, int payload) {
        if (payload < 0) {
            if (~payload != narrowing) {
                agenda.wake(~payload);
            }
        } else if (matters(payload / EVENTS, payload % EVENTS, event.newBound())) {
            agenda.wake(selections.get(payload / EVENTS));
        }
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            propagate(woken.next());
        }
    }

    @Override
    protected void propagate(int selection) {
        int result = results.get(selection);
        int end = starts.get(selection + 1);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        int lowest = starts.get(selection);
        int highest = lowest;
        int visited = 2;
        for (int entry = open.next(lowest, end); entry < end; entry = open.next(entry + 1, end)) {
            visited++;
            double lower = domain.lower(entries.get(entry));
            double upper = domain.upper(entries.get(entry));
            if (Literals.isTrue(choices.get(entry), domain)) {
                equalize(selection, entry);
                return;
            } else if (upper < domain.lower(result) || lower > domain.upper(result)) {
                int rule = upper < domain.lower(result) ? ENTRY_BELOW : ENTRY_ABOVE;
                Literals.makeTrue(Literals.negation(choices.get(entry)), domain, this, entry * RULES + rule);
            } else {
                lowest = lower < least ? entry : lowest;
                highest = upper > most ? entry : highest;
                least = Math.min(least, lower);
                most = Math.max(most, upper);
            }
        }
        search().effort().charge(3L * visited);
        supports.set(2 * selection, lowest);
        supports.set(2 * selection + 1, highest);
        if (least <= most) {
            narrowing = selection;
            domain.tighten(result, Side.LOWER, least, this, lowest * RULES + RESULT_WITHIN);
            domain.tighten(result, Side.UPPER, most, this, highest * RULES + RESULT_WITHIN);
            narrowing = NONE;
        }
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        int entry = tag / RULES;
        int result = results.get(selections.get(entry));
        switch (tag % RULES) {
            case ENTRY_BELOW -> addApart(entries.get(entry), Side.UPPER, result, explanation);
            case ENTRY_ABOVE -> addApart(entries.get(entry), Side.LOWER, result, explanation);
            case RESULT_WITHIN -> addEachEntry(selections.get(entry), explanation);
            default -> {
                addTrue(choices.get(entry), explanation);
                int source = tag % RULES == RESULT_FOLLOWS ? entries.get(entry) : result;
                explanation.add(source, explanation.side(), explanation.value());
            }
        }
    }

    @Override
    protected void separate(int selection, double[] values, Consumer<Row> cuts) {
        search().effort().charge(4L * scope(selection).length);
        separate(selection, Side.LOWER, values, cuts);
        separate(selection, Side.UPPER, values, cuts);
    }

    /**
     * With the signs of the lower side: the result is at least the chosen entry's lower bound. For any one entry, that
     * bound may be replaced by {@code entry - upper * (1 - choice)}, which is the entry if it is chosen and otherwise
     * not positive. The entry that gains most is taken.
     */
    private void separate(int selection, Side side, double[] values, Consumer<Row> cuts) {
        double sign = side.sign();
        int start = starts.get(selection);
        int end = starts.get(selection + 1);
        double violation = -sign * values[results.get(selection)];
        double bestGain = 0;
        int best = NONE;
        for (int entry = start; entry < end; entry++) {
            double choice = Literals.value(choices.get(entry), values);
            double near = sign * domain.globalBound(entries.get(entry), side);
            double far = sign * domain.globalBound(entries.get(entry), side.opposite());
            if (Math.abs(near) > LiteralSum.LARGEST_COEFFICIENT) {
                return;
            }
            violation += near * choice;
            double gain = sign * values[entries.get(entry)] - far * (1 - choice) - near * choice;
            if (far <= LiteralSum.LARGEST_COEFFICIENT && gain > bestGain) {
                bestGain = gain;
                best = entry;
            }
        }
        if (violation + bestGain > LEAST_VIOLATION) {
            LiteralSum sum = sum().addColumn(-sign, results.get(selection));
            for (int entry = start; entry < end; entry++) {
                int variable = entries.get(entry);
                if (entry == best) {
                    double far = sign * domain.globalBound(variable, side.opposite());
                    sum.addColumn(sign, variable).addLiteral(-far, Literals.negation(choices.get(entry)));
                } else {
                    sum.addLiteral(sign * domain.globalBound(variable, side), choices.get(entry));
                }
            }
            cuts.accept(sum.atMost(0));
        }
    }

    private boolean matters(int entry, int event, double bound) {
        int selection = selections.get(entry);
        return switch (event) {
            case CHOSEN -> true;
            case EXCLUDED -> supports.get(2 * selection) == entry || supports.get(2 * selection + 1) == entry;
            case ROSE ->
                !Literals.isFalse(choices.get(entry), domain)
                        && (supports.get(2 * selection) == entry || bound > domain.upper(results.get(selection)));
            default ->
                !Literals.isFalse(choices.get(entry), domain)
                        && (supports.get(2 * selection + 1) == entry || bound < domain.lower(results.get(selection)));
        };
    }

    private void equalize(int selection, int entry) {
        int result = results.get(selection);
        int variable = entries.get(entry);
        search().effort().charge(8);
        if (supports.get(2 * selection) != entry || supports.get(2 * selection + 1) != entry) {
            supports.set(2 * selection, entry);
            supports.set(2 * selection + 1, entry);
        }
        domain.tighten(result, Side.LOWER, domain.lower(variable), this, entry * RULES + RESULT_FOLLOWS);
        domain.tighten(result, Side.UPPER, domain.upper(variable), this, entry * RULES + RESULT_FOLLOWS);
        domain.tighten(variable, Side.LOWER, domain.lower(result), this, entry * RULES + ENTRY_FOLLOWS);
        domain.tighten(variable, Side.UPPER, domain.upper(result), this, entry * RULES + ENTRY_FOLLOWS);
    }

    /** Adds an entry's bound, and the weakest bound of the result that lies beyond it. */
    private static void addApart(int variable, Side side, int result, Explanation explanation) {
        double bound = explanation.bound(variable, side);
        explanation.add(variable, side, bound);
        // Beyond 2^53, a step of one is lost.
        double beyond = side == Side.UPPER ? Math.ceil(Math.nextUp(bound)) : Math.floor(Math.nextDown(bound));
        explanation.add(result, side.opposite(), beyond);
    }

    /** Each entry is not chosen, or has the deduced bound. */
    private void addEachEntry(int selection, Explanation explanation) {
        Side side = explanation.side();
        double value = explanation.value();
        for (int entry = starts.get(selection), end = starts.get(selection + 1); entry < end; entry++) {
            int variable = entries.get(entry);
            int excluded = Literals.negation(choices.get(entry));
            if (side.sign() * domain.globalBound(variable, side) >= side.sign() * value) {
                continue;
            }
            if (explanation.bound(Literals.variable(excluded), Literals.side(excluded)) > 0.5
                    == Literals.isPositive(excluded)) {
                addTrue(excluded, explanation);
            } else {
                explanation.add(variable, side, value);
            }
        }
    }
}
