package org.cinch.mip.cut.cover;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.CompensatedSum;
import org.cinch.plugin.Cuts;

/**
 * The lifted simple generalised flow cover inequality (Gu, Nemhauser and Savelsbergh 1999). With every flow replaced by
 * its capacity times its literal, the node is a knapsack whose items are the open inflows and the shut outflows. A
 * cover of that is lifted, and then each arc enters the cut by its literal or by its flow, whichever is more violated.
 * On a row of binaries this is the lifted mixed-binary cover inequality.
 */
public final class FlowCover implements Derivation {
    private final SeparationLp lp;
    private final FlowNode node;
    private final CutBuilder cut;
    private final CoverLifting lifting = new CoverLifting();
    private final Ranking items = new Ranking();
    private final CompensatedSum side = new CompensatedSum();
    private final List<Role> roles = new ArrayList<>();

    /** By how much the cover exceeds the capacity. */
    private double excess;

    public FlowCover(SeparationLp lp) {
        this.lp = lp;
        this.node = new FlowNode(lp);
        this.cut = new CutBuilder(lp);
    }

    @Override
    public boolean derive(LinearForm equation, Cuts cuts) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (node.load(equation, sign)) {
                tryCover(true);
                tryCover(false);
            }
        }
        return cut.offer(cuts);
    }

    /** Without inflows in the cover, the cut says that a demand needs open arcs, however large their capacities. */
    private void tryCover(boolean withInflows) {
        lp.charge(8L * node.arcCount());
        if (chooseCover(withInflows) && assignRoles() && violation() > 1e-4 * excess) {
            write();
        }
    }

    private boolean chooseCover(boolean withInflows) {
        items.clear();
        roles.clear();
        excess = -node.supply();
        for (int arc = 0; arc < node.arcCount(); arc++) {
            double opening = node.opening(arc);
            boolean nearlyFull = node.flow(arc) >= 0.5 * node.capacity(arc) * opening;
            roles.add(Role.OUTSIDE);
            if (node.isInflow(arc)) {
                if (withInflows && nearlyFull && opening > SeparationLp.TIGHT) {
                    items.addByCost(arc, 1 - opening);
                }
            } else if (nearlyFull && opening > SeparationLp.TIGHT) {
                excess -= node.capacity(arc);
                items.addByCost(arc, opening);
            } else {
                roles.set(arc, Role.COVER);
            }
        }
        double least = node.uncertainty();
        for (int rank = 0; rank < items.size() && excess <= least; rank++) {
            roles.set(items.get(rank), Role.COVER);
            excess += node.capacity(items.get(rank));
        }
        return excess > least;
    }

    private boolean assignRoles() {
        lifting.clear(excess);
        for (int arc = 0; arc < node.arcCount(); arc++) {
            if (roles.get(arc) == Role.COVER) {
                if (!node.isInflow(arc)
                        && (node.capacity(arc) <= excess
                                || node.flow(arc) < excess * node.opening(arc) - SeparationLp.TIGHT)) {
                    roles.set(arc, Role.OVERFLOW);
                } else {
                    lifting.add(node.capacity(arc));
                }
            }
        }
        if (!lifting.finish()) {
            return false;
        }
        for (int arc = 0; arc < node.arcCount(); arc++) {
            if (roles.get(arc) == Role.OUTSIDE && node.isInflow(arc)) {
                double lifted = lifting.at(node.capacity(arc));
                if (lifted == 0
                        || node.flow(arc) + (lifted - node.capacity(arc)) * node.opening(arc) < -SeparationLp.TIGHT) {
                    roles.set(arc, Role.DROPPED);
                }
            }
        }
        return true;
    }

    /** The cut is {@code sum(flowSign * flow + literalCoefficient * literal + constant) - overflow <= -excess}. */
    private double violation() {
        double violation = excess - node.overflow();
        for (int arc = 0; arc < node.arcCount(); arc++) {
            violation += flowSign(arc) * node.flow(arc) + literalCoefficient(arc) * node.opening(arc) + constant(arc);
        }
        return violation;
    }

    private void write() {

        side.reset(-excess);
        for (int arc = 0; arc < node.arcCount(); arc++) {
            side.add(-constant(arc));
        }
        cut.begin(side.value());
        for (int arc = 0; arc < node.arcCount(); arc++) {
            node.addFlow(cut, arc, flowSign(arc));
            cut.addLiteral(node.literal(arc), literalCoefficient(arc));
        }
        node.subtractOverflow(cut);
        cut.finish();
    }

    private double flowSign(int arc) {
        return switch (roles.get(arc)) {
            case COVER, OUTSIDE -> node.isInflow(arc) ? 1 : 0;
            case OVERFLOW -> -1;
            case DROPPED -> 0;
        };
    }

    private double literalCoefficient(int arc) {
        return node.isInflow(arc) && roles.get(arc) != Role.DROPPED ? profit(arc) - node.capacity(arc) : -profit(arc);
    }

    /** A member of the cover counts by how far its item is below 1; an outflow's item is 1 less its literal. */
    private double constant(int arc) {
        if (node.isInflow(arc)) {
            return roles.get(arc) == Role.COVER ? -profit(arc) : 0;
        }
        return roles.get(arc) == Role.OUTSIDE ? profit(arc) : 0;
    }

    /** The coefficient of the arc's item in the lifted cover inequality of the knapsack. */
    private double profit(int arc) {
        return switch (roles.get(arc)) {
            case COVER -> Math.min(node.capacity(arc), excess);
            case OUTSIDE -> lifting.at(node.capacity(arc));
            case OVERFLOW, DROPPED -> 0;
        };
    }

    private enum Role {
        /** The arc's item is in the cover. */
        COVER,
        /** The arc's item is lifted. */
        OUTSIDE,
        /** An outflow that is no item, and joins the overflow. */
        OVERFLOW,
        /** An inflow that is no item, and is left out. */
        DROPPED
    }
}
