package org.cinch.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cinch.search.Search;

/** The checks of a handler's feasibility test, cuts and enforcement. */
final class HandlerChecks {
    private HandlerChecks() {}

    static void check(Rig rig, Search search) {
        rig.handler().ifPresent(handler -> {
            for (double[] point : rig.example.points) {
                if (handler.check(point) != rig.example.isSolution(point)) {
                    throw new Violation(
                            "the handler's check and isSatisfied disagree at " + rig.example.describe(point));
                }
            }
        });
    }

    static void cuts(Rig rig, Search search) {
        Example example = rig.example;
        rig.relaxation.forEach(new RowJudge(example, Region.of(example.model))::add);
        Walk.take(
                rig,
                search,
                (before, path) -> pointWithin(rig, search).ifPresent(first -> {
                    double[] second = pointWithin(rig, search).orElse(first);
                    double share = example.random.nextInt(4) == 0 ? 0 : example.random.nextDouble();
                    double[] blend = new double[first.length];
                    Arrays.setAll(blend, variable -> first[variable] + share * (second[variable] - first[variable]));
                    RowJudge judge = new RowJudge(example, rig.region(search.domain()));
                    example.constraint.separate(
                            Example.at(blend), cut -> judge.add(search.problem().row(cut)));
                    rig.handler().ifPresent(handler -> handler.separate(new BarePoint(search, blend), judge));
                }));
    }

    static void enforcement(Rig rig, Search search) {
        rig.handler()
                .ifPresent(handler -> Walk.take(
                        rig,
                        search,
                        (before, path) -> pointWithin(rig, search)
                                .ifPresent(point -> new Trial(rig, search, point).judge(handler))));
    }

    private static Optional<double[]> pointWithin(Rig rig, Search search) {
        List<double[]> inside = rig.example.points.stream()
                .filter(rig.region(search.domain())::contains)
                .toList();
        return search.domain().isFailed() || inside.isEmpty()
                ? Optional.empty()
                : Optional.of(inside.get(rig.example.random.nextInt(inside.size())));
    }
}
