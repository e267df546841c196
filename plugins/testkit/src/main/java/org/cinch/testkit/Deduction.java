package org.cinch.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.state.BoundChange;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** A bound or a failure that a plugin has deduced, which can later ask for its explanation and judge it. */
final class Deduction implements Explanation {
    private final Example example;
    private final Region before;
    private final @Nullable BoundChange deduced;
    private final Reason reason;
    private final int tag;
    private final List<BoundChange> premises = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private boolean declined;

    /** Notes a deduction; it is of a failure if there is no bound. */
    Deduction(Example example, Region before, @Nullable BoundChange deduced, Reason reason, int tag) {
        this.example = example;
        this.before = before;
        this.deduced = deduced;
        this.reason = reason;
        this.tag = tag;
    }

    /**
     * The kernel may ask for any bound between the old and the new one, so the weakest and a middle one are tried too.
     */
    void verify() {
        verifyExplanation();
        if (deduced == null
                || !example.model.variables().get(deduced.variable()).isInteger()) {
            return;
        }
        double sign = deduced.side().sign();
        double old = before.bound(deduced.variable(), deduced.side());
        double gain = Math.floor(sign * (deduced.value() - old));
        if (Double.isFinite(gain)) {
            DoubleStream.of(1, Math.ceil(gain / 2))
                    .distinct()
                    .filter(step -> step >= 1 && step < gain)
                    .forEach(step -> {
                        BoundChange weaker = new BoundChange(deduced.variable(), deduced.side(), old + sign * step);
                        new Deduction(example, before, weaker, reason, tag).verifyExplanation();
                    });
        }
    }

    /** The kernel may weaken the bounds behind a row as far as the row allows, so the row must hold without them. */
    private void verifyExplanation() {
        reason.explain(tag, this);
        if (declined) {
            return;
        }
        for (Row row : rows) {
            example.requireOfSolutions(
                    this::meetsPremises,
                    solution -> row.isSatisfied(solution, Tolerances.DEFAULT),
                    () -> "the explanation of " + this + " rests on " + row + ", which does not follow from "
                            + example.describe(premises));
        }
        for (Row row : rows) {
            for (int position = 0; position < row.size(); position++) {
                double sign = Double.isFinite(row.upper()) ? 1 : -1;
                add(row.column(position), Side.minimizing(sign * row.coefficient(position)));
            }
        }
        example.requireOfSolutions(
                this::meetsPremises,
                solution -> deduced != null && Region.satisfies(solution, deduced),
                () -> "the explanation " + example.describe(premises) + " does not imply " + this);
    }

    private boolean meetsPremises(double[] point) {
        return premises.stream().allMatch(premise -> Region.satisfies(point, premise));
    }

    @Override
    public int variable() {
        return deduced == null ? FAILURE : deduced.variable();
    }

    @Override
    public Side side() {
        return deduced == null ? Side.UPPER : deduced.side();
    }

    @Override
    public double value() {
        return deduced == null ? 0 : deduced.value();
    }

    @Override
    public double bound(int variable, Side side) {
        return before.bound(variable, side);
    }

    @Override
    public void add(int variable, Side side) {
        add(variable, side, bound(variable, side));
    }

    @Override
    public void add(int variable, Side side, double value) {
        BoundChange premise = new BoundChange(variable, side, value);
        if (side.sign() * value > side.sign() * bound(variable, side)) {
            throw new Violation(
                    "the explanation of " + this + " names " + example.describe(premise) + ", which did not hold");
        }
        premises.add(premise);
    }

    @Override
    public void addFrom(Row row, Side side) {
        rows.add(
                side == Side.UPPER
                        ? row.withSides(Double.NEGATIVE_INFINITY, row.upper())
                        : row.withSides(row.lower(), Double.POSITIVE_INFINITY));
    }

    @Override
    public void decline() {
        declined = true;
    }

    @Override
    public String toString() {
        return (deduced == null ? "the failure" : example.describe(deduced)) + " deduced within " + before;
    }
}
