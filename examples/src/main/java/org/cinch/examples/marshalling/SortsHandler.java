package org.cinch.examples.marshalling;

import java.util.List;
import java.util.Optional;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * Branches on the length of the plan, and then on its moves from the first to the last. With the node of least bound
 * taken first, that is iterative deepening: it needs little memory, and each length that fails raises the bound.
 */
final class SortsHandler extends ScopedHandler<Sorts> {
    private final Domain domain;

    SortsHandler(Search search) {
        super(search, Sorts.class);
        domain = search.domain();
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        Sorts sorts = constraint(index);
        int[] columns = scope(index);
        int lengthColumn = columns[sorts.steps().size()];
        int length = (int) domain.lower(lengthColumn);
        if (!domain.isFixed(lengthColumn)) {
            candidate.split(lengthColumn, length, length, length + 1);
            return Enforcement.BRANCHED;
        }
        List<Move> made = sorts.fixedMoves(domain, columns);
        Optional<Layout> layout = sorts.replay(made);
        if (layout.isEmpty() || made.size() == length) {
            return Enforcement.CUTOFF;
        }
        return branchOnNextMove(layout.get(), length, columns[made.size()], candidate);
    }

    /** Adds a child for each move after which the lower bound leaves hope of a plan of this length. */
    private Enforcement branchOnNextMove(Layout layout, int length, int column, Candidate candidate) {
        List<Move> made = layout.moves();
        LowerBound lowerBound = new LowerBound(layout);
        Layout after = layout.copy();
        Enforcement outcome = Enforcement.CUTOFF;
        for (int code = (int) domain.lower(column); code <= domain.upper(column); code++) {
            Move move = Move.of(code, layout.stacks());
            if (layout.canMove(move.from(), move.to()) && NormalForm.allows(made, move)) {
                after.copyFrom(layout).move(move.from(), move.to());
                search().effort().charge(4L * layout.containers());
                if (after.moveCount() + lowerBound.of(after) <= length) {
                    candidate.addChild().tighten(column, Side.LOWER, code).tighten(column, Side.UPPER, code);
                    outcome = Enforcement.BRANCHED;
                }
            }
        }
        return outcome;
    }
}
