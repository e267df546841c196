package org.cinch.cp.clause;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.cp.literal.LiteralHandler;
import org.cinch.cp.literal.LiteralSum;
import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Unit propagation with two watched literals and a blocker (Moskewicz et al. 2001; Chu, Harwood and Stuckey 2009). The
 * agenda holds the literals that have become false. The LP starts with the exclusive clauses as equations, which are
 * the flow conservation of a decision diagram, and gets the others when it violates them.
 */
public final class ClauseHandler extends LiteralHandler<Clauses> {
    /** A clause of two literals lives in its watches alone, with this in place of its position. */
    private static final int BINARY = -1;
    /** In the arena, a clause's size and the place where its last search for a watch ended precede its literals. */
    private static final int SIZE = -2;

    private static final int CURSOR = -1;
    private static final int HEADER = 2;
    private static final double LEAST_VIOLATION = 0.01;
    private static final int MOST_CUTS = 100;

    /** For each literal, the clauses that watch it: a literal that would satisfy one, packed with its position. */
    private final @Nullable LongArrayList[] watches;
    /** The longer clauses, each with its watched literals first. */
    private final IntArrayList arena = new IntArrayList();

    private final List<int[]> resolved = new ArrayList<>();

    public ClauseHandler(Search search) {
        super(search, Clauses.class);
        watches = new LongArrayList[2 * domain.size()];
    }

    @Override
    protected void subscribe(int index) {
        Clauses clauses = constraint(index);
        int[] literals = clauses.literals.resolve(scope(index));
        resolved.add(literals);
        search().effort().charge(4L * literals.length);
        for (int clause = 0; clause < clauses.count(); clause++) {
            int start = clauses.starts[clause];
            int end = clauses.starts[clause + 1];
            load(literals, start, end);
            if (clauses.exclusive.get(clause) && search().relaxation().isAvailable()) {
                search().relaxation().add(sumOf(literals, start, end).between(1, 1));
            }
        }
    }

    /** A look into the watches is cheaper than a subscription for each literal, to make and to deliver. */
    @Override
    public void start() {
        search().events().subscribe(EventKind.LOWER_TIGHTENED, this);
        search().events().subscribe(EventKind.UPPER_TIGHTENED, this);
    }

    @Override
    public boolean onEvent(Event event, int payload) {
        int lost = Literals.of(event.variable(), event.kind() == EventKind.UPPER_TIGHTENED);
        if (watches[lost] != null) {
            agenda.wake(lost);
        }
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int lost = woken.next();
            LongArrayList watching = watchesOf(lost);
            search().effort().charge(2L * watching.size());
            for (int position = watching.size() - 1; position >= 0 && !domain.isFailed(); position--) {
                long watch = watching.get(position);
                int blocker = (int) (watch >> Integer.SIZE);
                if (Literals.isTrue(blocker, domain)) {
                    continue;
                }
                if ((int) watch == BINARY) {
                    Literals.makeTrue(blocker, domain, this, ~lost);
                } else {
                    visit((int) watch, lost, watching, position);
                }
            }
        }
    }

    /** The tag is the position of a longer clause, or the complement of a binary clause's false literal. */
    @Override
    public void explain(int tag, Explanation explanation) {
        if (tag < 0) {
            addFalse(~tag, explanation);
            return;
        }
        for (int entry = tag, end = tag + arena.get(tag + SIZE); entry < end; entry++) {
            if (Literals.variable(arena.get(entry)) != explanation.variable()) {
                addFalse(arena.get(entry), explanation);
            }
        }
    }

    @Override
    protected void separate(int index, double[] values, Consumer<Row> cuts) {
        int[] starts = constraint(index).starts;
        int[] literals = resolved.get(index);
        search().effort().charge(literals.length);
        int found = 0;
        for (int clause = 0; clause + 1 < starts.length && found < MOST_CUTS; clause++) {
            double activity = 0;
            for (int entry = starts[clause]; entry < starts[clause + 1]; entry++) {
                activity += Literals.value(literals[entry], values);
            }
            if (activity < 1 - LEAST_VIOLATION) {
                cuts.accept(sumOf(literals, starts[clause], starts[clause + 1]).atLeast(1));
                found++;
            }
        }
    }

    private void load(int[] literals, int start, int end) {
        for (int entry = start; entry < end; entry++) {
            if (Literals.isTrue(literals[entry], domain)) {
                return;
            }
        }
        int clause = end - start == 2 ? BINARY : arena.size() + HEADER;
        if (clause != BINARY) {
            arena.add(end - start);
            arena.add(2);
            for (int entry = start; entry < end; entry++) {
                arena.add(literals[entry]);
            }
        }
        for (int entry = start; entry < start + 2; entry++) {
            watchesOf(literals[entry]).add(pack(literals[entry == start ? start + 1 : start], clause));
            if (Literals.isFalse(literals[entry], domain)) {
                agenda.wake(literals[entry]);
            }
        }
    }

    /** Moves a clause's watch away from a false literal, or else makes its other watched literal true. */
    private void visit(int clause, int lost, LongArrayList watching, int position) {
        int other = arena.get(clause) ^ arena.get(clause + 1) ^ lost;
        if (Literals.isTrue(other, domain)) {
            watching.set(position, pack(other, clause));
            return;
        }
        int size = arena.get(clause + SIZE);
        int cursor = arena.get(clause + CURSOR);
        for (int tried = 2; tried < size; tried++) {
            int literal = arena.get(clause + cursor);
            if (!Literals.isFalse(literal, domain)) {
                arena.set(clause, other);
                arena.set(clause + 1, literal);
                arena.set(clause + cursor, lost);
                arena.set(clause + CURSOR, cursor);
                watchesOf(literal).add(pack(other, clause));
                watching.set(position, watching.getLast());
                watching.removeAtIndex(watching.size() - 1);
                search().effort().charge(2L + tried);
                return;
            }
            cursor = cursor + 1 < size ? cursor + 1 : 2;
        }
        search().effort().charge(size);
        Literals.makeTrue(other, domain, this, clause);
    }

    private LongArrayList watchesOf(int literal) {
        LongArrayList watching = watches[literal];
        if (watching == null) {
            watching = new LongArrayList(2);
            watches[literal] = watching;
        }
        return watching;
    }

    private LiteralSum sumOf(int[] literals, int start, int end) {
        LiteralSum sum = sum();
        for (int entry = start; entry < end; entry++) {
            sum.addLiteral(1, literals[entry]);
        }
        return sum;
    }

    private static long pack(int blocker, int clause) {
        return (long) blocker << Integer.SIZE | Integer.toUnsignedLong(clause);
    }
}
