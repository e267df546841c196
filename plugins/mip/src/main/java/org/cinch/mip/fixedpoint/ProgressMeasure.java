package org.cinch.mip.fixedpoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.Engines;
import org.cinch.model.Model;
import org.cinch.problem.Problem;

/**
 * Scores bounds by how far they have come towards a model's fixed point, whichever engine found them (Sofranac,
 * Gleixner and Pokutta 2021, section 4).
 */
public final class ProgressMeasure {
    /** A bound that moves by less than this in all has only rounding errors to show. */
    private static final double LEAST_MOVE = 1e-7;

    /** The runs that are timed; the quickest counts, since the first also compiles the engine. */
    private static final int TIMED_RUNS = 5;

    private final Model model;
    private final int roundLimit;
    private final Solver host;
    private final FixedPoint limit;
    private final double[] start;
    private final double[] weakest;

    /** Finds the model's weakest bounds and its fixed point. The arguments are those of {@link FixedPoint#of}. */
    public ProgressMeasure(Model model, int roundLimit, Solver host) {
        this.model = model;
        this.roundLimit = roundLimit;
        this.host = host;
        Engine baseline = new Engines().get("sequential");
        limit = FixedPoint.of(model, baseline, roundLimit, host);
        FixedPoint unmoved = FixedPoint.of(model, baseline, 0, host);
        start = new double[2 * model.variables().size()];
        Arrays.setAll(start, unmoved::signed);
        weakest = WeakestBounds.of(Problem.of(model), start);
    }

    /** The bounds that count as all of the progress. Curves mean nothing if it is infeasible. */
    public FixedPoint limit() {
        return limit;
    }

    /** Scores an engine after each round, and times its rounds in separate runs. */
    public ProgressCurve follow(Engine engine) {
        List<double[]> scores = new ArrayList<>();
        FixedPoint.of(model, engine, roundLimit, host, domain -> scores.add(score(FixedPoint.signedBounds(domain))));
        FixedPoint timed = Stream.generate(() -> FixedPoint.of(model, engine, roundLimit, host))
                .limit(TIMED_RUNS)
                .min(Comparator.comparingDouble(run -> run.seconds(run.rounds())))
                .orElseThrow();
        List<ProgressCurve.Sample> samples = new ArrayList<>();
        for (int round = 0; round <= Math.min(timed.rounds(), scores.size() - 1); round++) {
            samples.add(new ProgressCurve.Sample(timed.seconds(round), scores.get(round)[0], scores.get(round)[1]));
        }
        return new ProgressCurve(engine.name(), List.copyOf(samples));
    }

    /** The infinite and the finite progress, in percent. Where there is nothing to do, all is done. */
    private double[] score(double[] bounds) {
        double[] done = new double[2];
        double[] total = new double[2];
        for (int bound = 0; bound < bounds.length; bound++) {
            double end = limit.signed(bound);
            if (Double.isInfinite(start[bound]) && Double.isFinite(end)) {
                total[0]++;
                done[0] += Double.isFinite(bounds[bound]) ? 1 : 0;
            }
            double way = end - weakest[bound];
            if (Double.isFinite(way) && way > LEAST_MOVE * Math.max(1, Math.abs(end))) {
                total[1]++;
                done[1] += Math.max(0, Math.min(1, (bounds[bound] - weakest[bound]) / way));
            }
        }
        Arrays.setAll(done, kind -> total[kind] == 0 ? 100 : 100 * done[kind] / total[kind]);
        return done;
    }
}
