package org.cinch.examples.marshalling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.state.Domain;

/**
 * The first {@code length} steps are a plan in {@link NormalForm} that sorts the bay. The later ones don't matter.
 *
 * @param start the bay, which is only ever copied
 * @param steps the {@link Move#code} of each move
 */
record Sorts(Layout start, List<Variable> steps, Variable length) implements Constraint {
    /** The steps, and then the length. */
    @Override
    public List<Variable> variables() {
        return Stream.concat(steps.stream(), Stream.of(length)).toList();
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return replay(plan(values)).filter(Layout::isSorted).isPresent();
    }

    /** The plan that some values stand for. */
    List<Move> plan(Assignment values) {
        return steps.stream()
                .limit((long) values.value(length))
                .map(step -> move(values.value(step)))
                .toList();
    }

    /** The moves with which all plans of the current node begin, given the columns of the {@link #variables()}. */
    List<Move> fixedMoves(Domain domain, int[] columns) {
        List<Move> moves = new ArrayList<>();
        for (int step = 0; step < domain.lower(columns[steps.size()]) && domain.isFixed(columns[step]); step++) {
            moves.add(move(domain.lower(columns[step])));
        }
        return moves;
    }

    /** The layout after some moves, if they are possible and in normal form. */
    Optional<Layout> replay(List<Move> moves) {
        Layout layout = start.copy();
        for (Move move : moves) {
            if (!layout.canMove(move.from(), move.to())
                    || !NormalForm.allows(moves.subList(0, layout.moveCount()), move)) {
                return Optional.empty();
            }
            layout.move(move.from(), move.to());
        }
        return Optional.of(layout);
    }

    private Move move(double code) {
        return Move.of((int) code, start.stacks());
    }
}
