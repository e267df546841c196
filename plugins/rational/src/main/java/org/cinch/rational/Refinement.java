package org.cinch.rational;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;
import org.cinch.rational.system.ScaledVector;
import org.jspecify.annotations.Nullable;

/**
 * One exact solve. Each basis that floating point proposes is checked exactly, and if it is wrong, a {@link
 * CorrectionLp} proposes the next. Infeasibility and rays that don't check out are looked for by an auxiliary LP that
 * has an optimum. Only when the proposals go round in circles does {@link ExactSimplex} take over.
 */
final class Refinement {
    private static final int MOST_CORRECTIONS = 30;

    private final Program lp;
    private final Context context;
    private boolean knownFeasible;
    private boolean knownBounded;
    private Vertex vertex;

    private Refinement(Program lp, BasisStatus[] start, Context context, boolean hasOptimum) {
        this.lp = lp;
        this.context = context;
        knownFeasible = hasOptimum;
        knownBounded = hasOptimum;
        vertex = new Vertex(lp, start, context);
    }

    static Outcome solve(Program lp, BasisStatus[] start, Context context) {
        return new Refinement(lp, start, context, false).refine(null);
    }

    static Outcome solve(Program lp, Advice first, Context context) {
        return new Refinement(lp, first.basis, context, false).refine(first);
    }

    /** A direction that no bound or row stops, and in which the objective falls; or null if there is none. */
    static @Nullable ScaledVector findRay(Program lp, Context context) {
        context.use(Context.Technique.LP_OF_DIRECTIONS);
        ScaledVector best = solveAuxiliary(lp.directions(), context).values();
        return lp.objective(best).isZero() ? null : best;
    }

    private Outcome refine(@Nullable Advice first) {
        Set<List<BasisStatus>> seen = new HashSet<>();
        CorrectionLp correction = null;
        Vertex lastFeasible = null;
        Advice advice = first;
        while (!vertex.isOptimal()) {
            Outcome verdict = advice == null ? null : follow(advice);
            if (verdict != null) {
                return verdict;
            }
            lastFeasible = vertex.isFeasible() ? vertex : lastFeasible;
            if (!seen.add(Arrays.asList(vertex.basis())) || seen.size() > MOST_CORRECTIONS) {
                return new ExactSimplex(lp, lastFeasible == null ? vertex : lastFeasible, context).solve();
            }
            correction = correction == null ? new CorrectionLp(lp, context) : correction;
            advice = correction.solve(vertex);
            if (!Arrays.equals(advice.basis, vertex.basis())) {
                vertex = new Vertex(lp, advice.basis, context);
            }
        }
        return Outcome.optimal(vertex);
    }

    /** Tries to prove that the LP has no optimum, if the advice says so. */
    private @Nullable Outcome follow(Advice advice) {
        knownFeasible |= vertex.isFeasible();
        if (advice.status == LpStatus.INFEASIBLE && !knownFeasible) {
            int blamed = advice.blamedVariable(lp, vertex);
            ScaledVector combination = vertex.combineViolations(variable -> variable == blamed);
            return lp.isRefutedBy(combination) ? Outcome.infeasible(vertex, combination) : minimizeViolation();
        } else if (advice.status == LpStatus.UNBOUNDED && !knownBounded && vertex.isFeasible()) {
            ScaledVector ray = findRay(lp, context);
            knownBounded = ray == null;
            return ray == null ? null : Outcome.unbounded(vertex, ray);
        }
        return null;
    }

    /** Refutes the LP, or else moves to a feasible vertex. */
    private @Nullable Outcome minimizeViolation() {
        context.use(Context.Technique.ELASTIC_LP);
        Program elastic = lp.elastic();
        Vertex least = solveAuxiliary(elastic, context);
        int rowCount = lp.rows.size();
        IntUnaryOperator counterpart = variable -> variable < lp.columnCount ? variable : variable + 2 * rowCount;
        if (elastic.objective(least.values()).signum() > 0) {
            Rational[] combination = new Rational[lp.variableCount()];
            Arrays.setAll(combination, variable -> least.reducedCosts().scaled[counterpart.applyAsInt(variable)]);
            return Outcome.infeasible(vertex, new ScaledVector(combination, least.reducedCosts().scale));
        }
        BasisStatus[] statuses = least.basis();
        BasisStatus[] basis = new BasisStatus[lp.variableCount()];
        for (int variable = 0; variable < basis.length; variable++) {
            boolean stretched =
                    variable >= lp.columnCount && (least.isBasic(variable) || least.isBasic(variable + rowCount));
            basis[variable] = stretched ? BasisStatus.BASIC : statuses[counterpart.applyAsInt(variable)];
        }
        knownFeasible = true;
        vertex = new Vertex(lp, basis, context);
        return null;
    }

    private static Vertex solveAuxiliary(Program auxiliary, Context context) {
        Advice advice = new RoundedLp(auxiliary, context).solve();
        return new Refinement(auxiliary, advice.basis, context, true)
                .refine(advice)
                .vertex();
    }
}
