package org.cinch;

import java.util.List;
import java.util.Optional;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.fault.Fault;
import org.cinch.model.Model;
import org.cinch.problem.Problem;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Statistics;
import org.cinch.result.Status;

/** Puts what a solve has found, or what has ended it, into the terms of the user's model. */
final class Results {
    private Results() {}

    static Result empty(Model model, Status status) {
        double bound = Double.NEGATIVE_INFINITY / Problem.objectiveFactor(model);
        return new Result(status, List.of(), bound, Optional.empty(), new Statistics(0, 0, 0, 0, 0, List.of()));
    }

    /** The exception for a fault that has left nothing to report. */
    static SolveException failure(Model model, Fault fault) {
        return new SolveException(describe(fault, model), fault.getCause(), empty(model, Status.INTERRUPTED));
    }

    static String describe(Fault fault, Model model) {
        return fault.describe(constraint -> {
            int position = model.constraints().indexOf(constraint);
            return position < 0 ? "a derived constraint" : "constraint '" + model.constraintName(position) + "'";
        });
    }

    static Statistics statistics(SolveMonitor monitor, int restarts) {
        Meter meter = monitor.meter();
        return new Statistics(
                meter.seconds(), monitor.nodes(), meter.lpIterations(), meter.work(), restarts, monitor.statistics());
    }

    /** A milestone of a problem whose objective is the model's times a factor. */
    static Progress inModelSense(Progress at, double factor) {
        return factor == 1
                ? at
                : new Progress(
                        at.milestone(),
                        at.source(),
                        at.seconds(),
                        at.nodes(),
                        at.openNodes(),
                        at.lpIterations(),
                        at.depth(),
                        new Progress.Place(
                                at.place().number(),
                                at.place().parent(),
                                at.place().bound() / factor + 0.0),
                        at.columns(),
                        at.rows(),
                        at.cuts(),
                        at.conflicts(),
                        at.bound() / factor + 0.0,
                        at.objective() / factor + 0.0,
                        at.display());
    }
}
