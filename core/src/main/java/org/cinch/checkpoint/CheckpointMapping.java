package org.cinch.checkpoint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.history.BranchingHistory;
import org.cinch.history.Gain;
import org.cinch.pipeline.Pipeline;
import org.cinch.postsolve.Presolved;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.cinch.tree.Subproblem;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * Leads from a checkpoint through presolve into a search, and from the search to the next checkpoint.
 *
 * <p>The solve that wrote the checkpoint may have dropped optimal solutions for others, and this one may prefer those
 * that were dropped. So the coordinates that subproblems bound are pinned: presolve then keeps a best solution for each
 * way to fix them, and with it a best solution of each subproblem.
 */
public record CheckpointMapping(Problem original, Checkpoint start) {
    /** Makes a pipeline for the original problem begin at the checkpoint. */
    public void prepare(Pipeline pipeline) {
        Frontier frontier = start.frontier();
        BranchingHistory history = new BranchingHistory(start.coordinates().size());
        history.add(frontier.gains());
        BitSet pinned = frontier.boundedVariables();
        pinned.set(original.columnCount(), start.coordinates().size());
        pipeline.resume(RemainingProblem.of(original, start), pinned);
        pipeline.inherit(history, List.of(), frontier.bound());
    }

    /** The checkpoint's subproblems in a search's columns; none if the search has the whole tree before it. */
    public List<Subproblem> subproblemsFor(Presolved presolved) {
        if (start.frontier().isWhole()) {
            return List.of();
        }
        IntIntHashMap columns = new IntIntHashMap();
        for (int column = 0; column < presolved.problem().columnCount(); column++) {
            columns.put(presolved.origin(column), column);
        }
        return start.frontier().renamed(columns::getOrThrow);
    }

    /** A frontier that is in a search's columns, as a checkpoint without its incumbent. */
    public Checkpoint checkpointOf(Presolved presolved, Frontier frontier) {
        Coordinates coordinates = new Coordinates(original.columnCount());
        IntIntHashMap known = new IntIntHashMap();
        List<Subproblem> open = frontier.renamed(column -> known.getIfAbsentPut(column, () -> {
            int origin = presolved.origin(column);
            if (origin >= 0) {
                return coordinates.indexOf(start.coordinates(), origin);
            }
            Form form = Form.of(presolved, column);
            return form == null ? -1 : coordinates.indexOf(form);
        }));
        List<Gain> gains = new ArrayList<>();
        for (Gain gain : frontier.gains()) {
            int origin = presolved.origin(gain.variable());
            if (origin >= 0 && origin < original.columnCount()) {
                gains.add(new Gain(origin, gain.side(), gain.mean(), gain.count()));
            }
        }
        return new Checkpoint(coordinates, new Frontier(bounds(presolved, frontier), open, gains), null);
    }

    /** What presolve and restarts have fixed is kept too, so that the next presolve begins where this one ended. */
    private List<BoundChange> bounds(Presolved presolved, Frontier frontier) {
        GlobalBounds bounds = new GlobalBounds(original);
        presolved.forEachFixing((column, value) -> {
            bounds.tighten(column, Side.LOWER, value);
            bounds.tighten(column, Side.UPPER, value);
        });
        Problem problem = presolved.problem();
        for (int column = 0; column < problem.columnCount(); column++) {
            bounds.tighten(presolved.origin(column), Side.LOWER, problem.lower(column));
            bounds.tighten(presolved.origin(column), Side.UPPER, problem.upper(column));
        }
        for (BoundChange change : frontier.bounds()) {
            bounds.tighten(presolved.origin(change.variable()), change.side(), change.value());
        }
        return bounds.changes();
    }
}
