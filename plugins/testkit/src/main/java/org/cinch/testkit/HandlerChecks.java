package org.cinch.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cinch.search.Search;

/** The checks of a handler's feasibility test, cuts and enforcement. */
final class HandlerChecks {
    private HandlerChecks() {}

    static void check(SearchFixture fixture, Search search) {
        if (fixture.isAllAdopted(search.problem())) {
            for (double[] point : fixture.example.points) {
                if (fixture.handlers().stream().allMatch(handler -> handler.check(point))
                        != fixture.example.isSolution(point)) {
                    throw new Violation(
                            "the handler's check and isSatisfied disagree at " + fixture.example.describe(point));
                }
            }
        }
    }

    static void cuts(SearchFixture fixture, Search search) {
        Example example = fixture.example;
        fixture.relaxation.forEach(new CutChecker(example, Region.of(example.model))::add);
        RandomWalk.take(
                fixture,
                search,
                (before, path) -> pointWithin(fixture, search).ifPresent(first -> {
                    double[] second = pointWithin(fixture, search).orElse(first);
                    double share = example.random.nextInt(4) == 0 ? 0 : example.random.nextDouble();
                    double[] blend = new double[first.length];
                    Arrays.setAll(blend, variable -> first[variable] + share * (second[variable] - first[variable]));
                    CutChecker judge = new CutChecker(example, fixture.region(search.domain()));
                    example.constraint.separate(
                            Example.at(blend), cut -> judge.add(search.problem().row(cut)));
                    fixture.handlers().forEach(handler -> handler.separate(new BarePoint(search, blend), judge));
                }));
    }

    static void enforcement(SearchFixture fixture, Search search) {
        fixture.handlers()
                .forEach(handler -> RandomWalk.take(
                        fixture,
                        search,
                        (before, path) -> pointWithin(fixture, search)
                                .ifPresent(point -> new EnforcementCall(fixture, search, point).judge(handler))));
    }

    private static Optional<double[]> pointWithin(SearchFixture fixture, Search search) {
        List<double[]> inside = fixture.example.points.stream()
                .filter(fixture.region(search.domain())::contains)
                .toList();
        return search.domain().isFailed() || inside.isEmpty()
                ? Optional.empty()
                : Optional.of(inside.get(fixture.example.random.nextInt(inside.size())));
    }
}
