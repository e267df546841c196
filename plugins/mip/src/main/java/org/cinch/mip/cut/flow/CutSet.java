package org.cinch.mip.cut.flow;

import java.util.List;
import org.cinch.mip.cut.lp.SeparationLp;
import org.eclipse.collections.api.list.primitive.DoubleList;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * The links that enter a set of nodes, and the demand of all commodities that has to cross them: {@code sum(factor *
 * capacity) >= demand}. It does not depend on the LP solution.
 *
 * @param links the links, of which none is listed twice
 * @param factors what brings each link's row to the unit of the demand
 * @param nodes the nodes of all commodities whose rows add up to the demand
 * @param nodeFactors the multiple of each of those rows
 */
record CutSet(List<Link> links, DoubleList factors, IntList nodes, DoubleList nodeFactors, double demand) {
    private static final double LEAST_FRACTION = 0.001;

    /**
     * The greatest violation, in modules, of the inequality's roundings by the size of an installed module. It is
     * negative if none is violated.
     */
    double violation(SeparationLp lp) {
        double needed = demand;
        DoubleArrayList divisors = new DoubleArrayList();
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            needed -= factors.get(index) * link.existing;
            for (int module = 0; module < link.moduleCount(); module++) {
                double size = factors.get(index) * link.size(module);
                if (link.installed(module) > SeparationLp.TIGHT && divisors.size() < 6 && !divisors.contains(size)) {
                    divisors.add(size);
                }
            }
            lp.charge(4L * link.moduleCount() * (1 + divisors.size()));
        }
        if (divisors.isEmpty() || needed <= 0) {
            return -Math.abs(needed) / (factors.get(0) * links.get(0).size(0)) - LEAST_FRACTION;
        }
        double violation = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < divisors.size(); index++) {
            violation = Math.max(violation, violation(needed, Math.min(needed, divisors.get(index))));
        }
        return violation;
    }

    private double violation(double needed, double divisor) {
        double side = Math.ceil(needed / divisor - LEAST_FRACTION);
        double fraction = Math.min(1, needed / divisor - side + 1);
        double violation = side;
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            for (int module = 0; module < link.moduleCount(); module++) {
                double size = factors.get(index) * link.size(module) / divisor;
                double rounded = Math.floor(size) + Math.min(1, (size - Math.floor(size)) / fraction);
                violation -= Math.min(side, rounded) * link.installed(module);
            }
        }
        return violation;
    }
}
