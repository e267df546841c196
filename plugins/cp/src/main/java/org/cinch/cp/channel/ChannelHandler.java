package org.cinch.cp.channel;

import java.util.Arrays;
import org.cinch.cp.literal.LiteralHandler;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;

/**
 * Keeps bounds and value literals in step. Bounds make the literals outside them false, false literals and holes move
 * the bounds, a true literal sets the bounds, and the last cell's literal is true. Each cell is visited once on a path
 * of the search.
 *
 * <p>The cells of all channels are numbered in one sequence. The agenda holds channels whose outer cells have been
 * lost and, numbered after them, cells whose literals have become true. A tag is a cell and a rule.
 */
public final class ChannelHandler extends LiteralHandler<Channel> {
    private static final int RULES = 8;
    /** The cell's literal is true, so the others are false and the bounds are the cell's. */
    private static final int CHOSEN = 0;
    /** The cell lies below the lower bound, so its literal is false. */
    private static final int BELOW = 1;
    /** The cell lies above the upper bound, so its literal is false. */
    private static final int ABOVE = 2;
    /** The bounds meet no other cell, so the cell's literal is true. */
    private static final int ALONE = 3;
    /** A bound moves over holes and false literals. */
    private static final int SKIPPED = 4;
    /** Only holes and false literals lie within the bounds. */
    private static final int EMPTY = 5;

    private final ValueGuide guide = new ValueGuide();
    private int[] variables = new int[0];
    /** Each channel's first cell, and at last the number of cells. */
    private int[] starts = new int[0];

    private int[] channels = new int[0];
    private int[] literals = new int[0];
    private double[] lower = new double[0];
    private double[] upper = new double[0];
    /** The outermost cells of each channel that may still hold the variable. */
    private Reversibles.Ints first;

    private Reversibles.Ints last;

    public ChannelHandler(Search search) {
        super(search, Channel.class);
        first = search.reversibles().ints(0);
        last = first;
        search.shared(DecisionGuide.class, unused -> guide);
    }

    @Override
    protected void subscribe(int channel) {
        agenda.wake(channel);
    }

    @Override
    public void start() {
        variables = new int[count()];
        starts = new int[count() + 1];
        for (int channel = 0; channel < count(); channel++) {
            variables[channel] = scope(channel)[scope(channel).length - 1];
            starts[channel + 1] = starts[channel] + constraint(channel).lower.length;
        }
        channels = new int[starts[count()]];
        literals = new int[channels.length];
        lower = new double[channels.length];
        upper = new double[channels.length];
        first = search().reversibles().ints(count());
        last = search().reversibles().ints(count());
        Listener lowerMoved = (event, channel) -> wakeIf(event.newBound() > upper[first.get(channel)], channel);
        Listener upperMoved = (event, channel) -> wakeIf(event.newBound() < lower[last.get(channel)], channel);
        for (int channel = 0; channel < count(); channel++) {
            load(channel);
            search().events().subscribe(variables[channel], EventKind.LOWER_TIGHTENED, lowerMoved, channel);
            search().events().subscribe(variables[channel], EventKind.UPPER_TIGHTENED, upperMoved, channel);
        }
    }

    /** The payload is twice the cell, plus one if its literal has become false. */
    @Override
    public boolean onEvent(Event event, int payload) {
        int cell = payload >> 1;
        int channel = channels[cell];
        if ((payload & 1) == 0) {
            return wakeIf(first.get(channel) != last.get(channel), count() + cell);
        }
        return wakeIf(cell == first.get(channel) || cell == last.get(channel), channel);
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int item = woken.next();
            if (item < count()) {
                narrow(item);
            } else {
                choose(item - count());
            }
        }
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        int cell = tag / RULES;
        int channel = channels[cell];
        switch (tag % RULES) {
            case CHOSEN -> addTrue(literals[cell], explanation);
            case BELOW -> addBeyond(channel, cell, Side.LOWER, explanation);
            case ABOVE -> addBeyond(channel, cell, Side.UPPER, explanation);
            case ALONE -> {
                addBeyond(channel, cell - 1, Side.LOWER, explanation);
                addBeyond(channel, cell + 1, Side.UPPER, explanation);
            }
            case SKIPPED -> addSkipped(channel, explanation.side(), explanation.value(), explanation);
            default -> {
                int beyond = addSkipped(
                        channel, Side.LOWER, explanation.bound(variables[channel], Side.UPPER) + 1, explanation);
                addBeyond(channel, beyond, Side.UPPER, explanation);
            }
        }
    }

    private void load(int channel) {
        Channel given = constraint(channel);
        int start = starts[channel];
        int[] cellLiterals = given.resolve(scope(channel));
        guide.add(variables[channel], given, cellLiterals);
        System.arraycopy(cellLiterals, 0, literals, start, cellLiterals.length);
        System.arraycopy(given.lower, 0, lower, start, cellLiterals.length);
        System.arraycopy(given.upper, 0, upper, start, cellLiterals.length);
        first.set(channel, start);
        last.set(channel, starts[channel + 1] - 1);
        for (int cell = start; cell < starts[channel + 1]; cell++) {
            channels[cell] = channel;
            if (literals[cell] != Channel.NONE && !domain.isFixed(Literals.variable(literals[cell]))) {
                watch(literals[cell], 2 * cell);
                watch(Literals.negation(literals[cell]), 2 * cell + 1);
            } else if (literals[cell] != Channel.NONE && !isFalse(cell)) {
                agenda.wake(count() + cell);
            }
        }
        if (search().relaxation().isAvailable()) {
            ChannelRows.of(variables[channel], given, cellLiterals, sum()).forEach(search().relaxation()::add);
        }
    }

    private boolean wakeIf(boolean isDue, int item) {
        if (isDue) {
            agenda.wake(item);
        }
        return true;
    }

    /** The outer cells are moved first, so that the deductions do not wake the channel again. */
    private void narrow(int channel) {
        int variable = variables[channel];
        int oldFirst = first.get(channel);
        int oldLast = last.get(channel);
        int from = oldFirst;
        int to = oldLast;
        while (from <= to && (upper[from] < domain.lower(variable) || isFalse(from))) {
            from++;
        }
        while (from <= to && (lower[to] > domain.upper(variable) || isFalse(to))) {
            to--;
        }
        search().effort().charge(4L + from - oldFirst + oldLast - to);
        if (from > to) {
            domain.fail(this, oldFirst * RULES + EMPTY);
            return;
        }
        first.set(channel, from);
        last.set(channel, to);
        for (int cell = oldFirst; cell < from; cell++) {
            exclude(cell, cell * RULES + BELOW);
        }
        for (int cell = oldLast; cell > to; cell--) {
            exclude(cell, cell * RULES + ABOVE);
        }
        domain.tighten(variable, Side.LOWER, lower[from], this, from * RULES + SKIPPED);
        domain.tighten(variable, Side.UPPER, upper[to], this, to * RULES + SKIPPED);
        if (from == to && literals[from] != Channel.NONE) {
            Literals.makeTrue(literals[from], domain, this, from * RULES + ALONE);
        }
    }

    private void choose(int chosen) {
        int channel = channels[chosen];
        int from = first.get(channel);
        int to = last.get(channel);
        int tag = chosen * RULES + CHOSEN;
        search().effort().charge(4L + to - from);
        first.set(channel, chosen);
        last.set(channel, chosen);
        domain.tighten(variables[channel], Side.LOWER, lower[chosen], this, tag);
        domain.tighten(variables[channel], Side.UPPER, upper[chosen], this, tag);
        for (int cell = from; cell <= to; cell++) {
            if (cell != chosen) {
                exclude(cell, tag);
            }
        }
    }

    private boolean isFalse(int cell) {
        return literals[cell] != Channel.NONE && Literals.isFalse(literals[cell], domain);
    }

    private void exclude(int cell, int tag) {
        if (literals[cell] != Channel.NONE && !Literals.isFalse(literals[cell], domain)) {
            Literals.makeTrue(Literals.negation(literals[cell]), domain, this, tag);
        }
    }

    /** Adds the weakest bound that has left a cell behind, if the channel has such a cell. */
    private void addBeyond(int channel, int cell, Side side, Explanation explanation) {
        if (cell >= starts[channel] && cell < starts[channel + 1]) {
            explanation.add(variables[channel], side, side == Side.LOWER ? upper[cell] + 1 : lower[cell] - 1);
        }
    }

    /** Adds a bound and the false literals from there up to a target, and returns the first cell beyond those. */
    private int addSkipped(int channel, Side side, double target, Explanation explanation) {
        boolean rises = side == Side.LOWER;
        int step = rises ? 1 : -1;
        double bound = explanation.bound(variables[channel], side) + 0.0;
        int found = Arrays.binarySearch(rises ? upper : lower, starts[channel], starts[channel + 1], bound);
        int cell = found >= 0 ? found : rises ? -found - 1 : -found - 2;
        addBeyond(channel, cell - step, side, explanation);
        while (cell >= starts[channel]
                && cell < starts[channel + 1]
                && (rises ? lower[cell] < target : upper[cell] > target)) {
            addFalse(literals[cell], explanation);
            cell += step;
        }
        return cell;
    }
}
