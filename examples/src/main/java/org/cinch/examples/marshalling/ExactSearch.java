package org.cinch.examples.marshalling;

import static org.cinch.model.LinearExpression.term;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Emphasis;
import org.cinch.plugin.Timing;
import org.cinch.result.Result;

/** The shortest plan as a Cinch model: a variable for each move, one for their number, and one constraint. */
final class ExactSearch {
    private final Model model = new Model("pre-marshalling");
    private final Sorts sorts;

    /** The model of all plans with at most so many moves. */
    ExactSearch(Layout start, int mostMoves) {
        int codes = start.stacks() * start.stacks();
        List<Variable> steps =
                List.of(model.family("step").integer(0, codes - 1).array(mostMoves));
        Variable length = model.integer("length", new LowerBound(start).of(start), mostMoves);
        sorts = model.add(new Sorts(start, steps, length));
        model.minimize(term(1, length));
    }

    /** Searches with no LP, since the model has no rows, and with a beam of some width as its heuristic. */
    Result solve(int width, BooleanSupplier isStopped) {
        return Solver.standard()
                .plugin(registry -> {
                    registry.handler("sorts", "The moves sort the bay.", SortsHandler::new);
                    registry.heuristic("beam", "Beam search.", search -> new BeamHeuristic(search, sorts, width))
                            .timing(Timing.BEFORE_LP)
                            .priority(10_000);
                })
                .emphasis(Emphasis.PROPAGATION)
                .set("bestfirst.priority", "10000")
                .stopWhen(isStopped)
                .solve(model);
    }

    /** The best plan of a result, or a known one if the search was stopped before it had any. */
    Answer answer(Result result, List<Move> known) {
        double bound = Math.max(result.bound(), sorts.length().lower());
        return new Answer(result.best().map(sorts::plan).orElse(known), (int) Math.ceil(bound - 1e-6));
    }
}
