package org.cinch.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;

/** One call of a handler's enforcement on an enumerated point, and the verdict on what it does. */
final class EnforcementCall implements Candidate {
    private final SearchFixture fixture;
    private final Search search;
    private final Example example;
    private final double[] point;
    private final Region before;
    private final CutChecker rows;
    private final List<Branch> children = new ArrayList<>();

    EnforcementCall(SearchFixture fixture, Search search, double[] point) {
        this.fixture = fixture;
        this.search = search;
        this.example = fixture.example;
        this.point = point;
        before = fixture.region(search.domain());
        rows = new CutChecker(example, before);
    }

    void judge(ConstraintHandler handler) {
        Enforcement outcome = handler.enforce(this);
        String deed = "enforcing " + example.describe(point) + " within " + before + " gives " + outcome;
        // A handler answers for only a part of a reformulation.
        if ((outcome == Enforcement.FEASIBLE)
                != (example.isRestated() ? handler.check(point) : example.isSolution(point))) {
            throw new Violation(deed + ", but isSatisfied disagrees");
        }
        Region after = fixture.region(search.domain());
        example.requireOfSolutions(
                before::contains,
                solution -> outcome != Enforcement.CUTOFF
                        && !search.domain().isFailed()
                        && after.contains(solution)
                        && (children.isEmpty() || children.stream().anyMatch(child -> child.contains(solution))),
                () -> deed);
    }

    @Override
    public double[] values() {
        return point;
    }

    @Override
    public boolean isLpOptimum() {
        return false;
    }

    @Override
    public void separate(Row row) {
        rows.add(row);
    }

    @Override
    public void separateLocally(Row row) {
        rows.addLocal(row);
    }

    @Override
    public void suggest(int variable) {
        Objects.checkIndex(variable, point.length);
    }

    @Override
    public Enforcement branchOnFractional() {
        return Enforcement.FEASIBLE;
    }

    @Override
    public Enforcement branchOn(int[] variables, double[] splits) {
        split(variables[0], splits[0]);
        return Enforcement.BRANCHED;
    }

    @Override
    public Child addChild() {
        Branch child = new Branch();
        children.add(child);
        return child;
    }

    @Override
    public void split(int variable, double value, double downBound, double upBound) {
        addChild().tighten(variable, Side.UPPER, value);
        addChild().tighten(variable, Side.LOWER, value);
    }

    private static final class Branch implements Child {
        private Predicate<double[]> restrictions = values -> true;

        boolean contains(double[] values) {
            return restrictions.test(values);
        }

        @Override
        public Child tighten(int variable, Side side, double value) {
            return and(values -> Region.satisfies(values, new BoundChange(variable, side, value)));
        }

        @Override
        public Child add(Row row) {
            return and(values -> row.isSatisfied(values, Tolerances.DEFAULT));
        }

        @Override
        public Child add(Constraint constraint) {
            return and(values -> constraint.isSatisfied(Example.at(values)));
        }

        /** An example has no generated columns to exclude. */
        @Override
        public Child restrict(Predicate<Column> restriction) {
            return this;
        }

        private Child and(Predicate<double[]> restriction) {
            restrictions = restrictions.and(restriction);
            return this;
        }
    }
}
