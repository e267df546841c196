package org.cinch.cp.scheduler;

import java.util.List;
import org.cinch.cp.precedence.Precedence;
import org.cinch.cp.resource.Implied;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.model.Constraint;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;

/**
 * Gives the learning search better things to learn about, and the rules more to work on.
 *
 * <ul>
 *   <li>Tasks or rectangles that exclude each other get literals for their order. A nogood on orders holds wherever in
 *       time the tasks lie; one on start times does not.
 *   <li>Cliques of tasks that exclude each other on cumulative resources become machines.
 *   <li>Tight cumulative resources get a {@link Surrogate}.
 *   <li>Rectangles, projected onto either axis, are tasks on a cumulative resource.
 * </ul>
 */
final class ScheduleReformulator implements Reformulator {
    @Override
    public Reformulation reformulate(Context context) {
        List<Constraint> constraints = context.problem().constraints();
        boolean hasTasks = constraints.stream()
                .anyMatch(constraint -> constraint instanceof NoOverlap
                        || constraint instanceof Cumulative
                        || constraint instanceof NoOverlap2D);
        boolean isDone = constraints.stream()
                .anyMatch(constraint -> constraint instanceof Precedence || constraint instanceof Implied);
        if (!hasTasks || isDone) {
            return Reformulation.Verdict.UNCHANGED;
        }
        return new Strengthening(context).run();
    }
}
