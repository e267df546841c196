package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.lp.LpStatus;
import org.cinch.mip.heuristic.fixing.Fixer;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.mip.plugin.SubMip;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Tolerances;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/**
 * Fixes the integers on which the LP solution agrees with a reference: its own rounding in RENS (Berthold 2014), and
 * the incumbent in RINS (Danna, Rothberg and Le Pape 2005). Where those are too few, a short dive fixes more.
 */
public final class RelaxationNeighbourhood implements Neighbourhood {
    /** The dive makes up for the missing fixings in about this many steps, with an LP solve after each. */
    private static final int DIVE_STEPS = 4;

    /** Where the share of free integers has had to grow to this, the two roundings of a value are too few as well. */
    private static final double WIDE_SHARE = 0.6;

    private final Search search;
    private final Domain domain;
    private final boolean followsIncumbent;
    private final Ranking ranking = new Ranking();

    private RelaxationNeighbourhood(Search search, boolean followsIncumbent) {
        this.search = search;
        this.domain = search.domain();
        this.followsIncumbent = followsIncumbent;
    }

    public static Neighbourhood rens(Search search) {
        return new RelaxationNeighbourhood(search, false);
    }

    public static Neighbourhood rins(Search search) {
        return new RelaxationNeighbourhood(search, true);
    }

    @Override
    public boolean applies() {
        return !followsIncumbent || search.solutions().count() > 0;
    }

    @Override
    public boolean narrow(SubMip subMip) {
        LpSolution solution = search.relaxation().solution();
        int agreed = 0;
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            double value = solution.values()[variable];
            if (disagreement(variable, value) <= search.tolerances().integrality()) {
                // If some have to stay free, it is those that the LP could move at the least cost.
                agreed++;
                subMip.propose(
                        variable, value, (Math.abs(solution.reducedCost(variable)) + Tolerances.EPSILON) * noise());
            } else if (!followsIncumbent && subMip.freeShare() < WIDE_SHARE) {
                subMip.setBounds(variable, Math.floor(value), Math.ceil(value));
            }
        }
        if (agreed >= subMip.fewestFixings()) {
            subMip.fixBest(subMip.mostFixings());
            return true;
        }
        try (Probe probe = search.probe()) {
            dive(probe, subMip, solution, agreed);
            for (int position = 0; position < subMip.integerCount(); position++) {
                int variable = subMip.integer(position);
                subMip.setBounds(variable, domain.lower(variable), domain.upper(variable));
            }
            return !domain.isFailed();
        }
    }

    /** Fixes the integers nearest to their reference, and stops short of a step that leaves no better solution. */
    private void dive(Probe probe, SubMip subMip, LpSolution start, int agreed) {
        Fixer fixer = new Fixer(search);
        int stepSize = 1 + (subMip.fewestFixings() - agreed) / DIVE_STEPS;
        LpSolution solution = start;
        for (int step = 0; step < 2 * DIVE_STEPS && !subMip.isOutOfWork(); step++) {
            double[] values = solution.values();
            int missing = subMip.fewestFixings() - rankOpen(subMip, values);
            int agreedDepth = probe.depth();
            int forced = 0;
            for (int rank = 0; rank < Math.min(missing, ranking.size()) && forced < stepSize; rank++) {
                int variable = ranking.get(rank);
                if (!domain.isFixed(variable)) {
                    forced += disagreement(variable, values[variable])
                                    > search.tolerances().integrality()
                            ? 1
                            : 0;
                    if (!fixer.fix(probe, variable, reference(variable, values[variable]))) {
                        probe.pop();
                    }
                    agreedDepth = forced == 0 ? probe.depth() : agreedDepth;
                }
            }
            if (forced == 0 || domain.isFailed()) {
                return;
            }
            solution = probe.solveLp(subMip.iterationLimit());
            if (solution.status() != LpStatus.OPTIMAL) {
                while (probe.depth() > agreedDepth) {
                    probe.pop();
                }
                return;
            }
        }
    }

    /** Ranks the integers that are open in the probe, and returns the number of the others. */
    private int rankOpen(SubMip subMip, double[] values) {
        ranking.clear();
        for (int position = 0; position < subMip.integerCount(); position++) {
            int variable = subMip.integer(position);
            if (!domain.isFixed(variable)) {
                ranking.add(variable, -(disagreement(variable, values[variable]) + Tolerances.EPSILON) * noise());
            }
        }
        search.effort().charge(Ranking.WORK_PER_INDEX * subMip.integerCount());
        return subMip.integerCount() - ranking.size();
    }

    private double reference(int variable, double value) {
        return followsIncumbent ? search.solutions().values(0)[variable] : Math.rint(value);
    }

    private double disagreement(int variable, double value) {
        return Math.abs(value - reference(variable, value));
    }

    private double noise() {
        return 1 + search.random().nextDouble();
    }
}
