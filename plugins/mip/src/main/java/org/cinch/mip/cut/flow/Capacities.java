package org.cinch.mip.cut.flow;

import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * What limits each variable in terms of integers: a binary that switches it off, its own integrality, or a {@link
 * Link}. A variable's flow is its distance from its {@link #origin}.
 */
final class Capacities {
    private final SeparationLp lp;
    private final VariableBounds switches;
    private final @Nullable Link[] links;
    private final double[] usages;
    private boolean haveLinks;

    private Capacities(SeparationLp lp) {
        this.lp = lp;
        switches = lp.switches();
        links = new Link[lp.columnCount()];
        usages = new double[lp.columnCount()];
        for (int row = 0; row < lp.modelRowCount(); row++) {
            lp.charge(2L * lp.row(row).size());
            // An equation of equal magnitudes balances flows, even if they are integers.
            if (!lp.isFixed(lp.slack(row)) || !Network.hasEqualMagnitudes(lp.row(row))) {
                add(Link.of(lp, row, 1));
                add(Link.of(lp, row, -1));
            }
        }
    }

    /** The one that a search's separators share. */
    static Capacities of(SeparationLp lp) {
        return lp.search().shared(Capacities.class, search -> new Capacities(lp));
    }

    /** Whether any column is a flow that a switch or a link limits. */
    boolean limitAnyFlow() {
        for (int column = 0; column < links.length; column++) {
            if (isLimitedFlow(column)) {
                return true;
            }
        }
        return false;
    }

    boolean haveLinks() {
        return haveLinks;
    }

    /** Of the links that a column is a flow of, the one that it shares with the most others. */
    @Nullable
    Link link(int column) {
        return links[column];
    }

    /** A flow's coefficient in its link. */
    double usage(int column) {
        return usages[column];
    }

    /** Whether a column is a flow that a switch or a link limits. */
    boolean isLimitedFlow(int column) {
        return lp.isFlow(column) && (links[column] != null || isSwitched(column));
    }

    /** The bound that a variable's flow is measured from. It may be infinite. */
    Side origin(int variable) {
        return variable < lp.columnCount() && (links[variable] != null || isSwitched(variable))
                ? Side.LOWER
                : lp.nearerSide(variable);
    }

    /**
     * The LP value of a flow's capacity times a weight, if no integer counts for more than a limit. It is infinite if
     * nothing limits the flow.
     */
    double value(int variable, double weight, double limit) {
        if (isSwitched(variable)) {
            double value = lp.value(switches.controller(variable, Side.UPPER));
            double slope = switches.slope(variable, Side.UPPER);
            return Math.min(weight * Math.abs(slope), limit) * (slope > 0 ? value : 1 - value);
        }
        Link link = usableLink(variable);
        if (link != null) {
            return link.value(weight / usages[variable], limit);
        }
        return lp.isInteger(variable)
                ? Math.min(weight, limit) * lp.distance(variable, origin(variable))
                : Double.POSITIVE_INFINITY;
    }

    /** How many modules of a flow's capacity the LP solution installs; more than any if some capacity is free. */
    double opening(int column) {
        return value(column, 1e9, 1);
    }

    /** Subtracts what {@link #value} has found finite from a cut's left-hand side. */
    void subtractFrom(CutBuilder cut, int variable, double weight, double limit) {
        Link link = usableLink(variable);
        if (isSwitched(variable)) {
            double slope = switches.slope(variable, Side.UPPER);
            int literal = Literals.of(switches.controller(variable, Side.UPPER), slope > 0);
            cut.addLiteral(literal, -Math.min(weight * Math.abs(slope), limit));
        } else if (link != null) {
            link.subtractFrom(cut, weight / usages[variable], limit);
        } else {
            Side origin = origin(variable);
            cut.add(variable, -origin.sign() * Math.min(weight, limit), lp.bound(variable, origin));
        }
    }

    private boolean isSwitched(int variable) {
        return switches.distance(variable, Side.UPPER) < Double.POSITIVE_INFINITY;
    }

    private @Nullable Link usableLink(int variable) {
        return variable < lp.columnCount() && lp.isFlow(variable) ? links[variable] : null;
    }

    private void add(@Nullable Link link) {
        if (link == null) {
            return;
        }
        haveLinks = true;
        Row row = lp.row(link.row);
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            double usage = link.sign * row.coefficient(position);
            Link known = links[column];
            if (usage > 0 && (known == null || link.flowCount() > known.flowCount())) {
                links[column] = link;
                usages[column] = usage;
            }
        }
    }
}
