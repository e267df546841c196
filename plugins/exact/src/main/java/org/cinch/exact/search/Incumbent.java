package org.cinch.exact.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Objective;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalProblem;
import org.jspecify.annotations.Nullable;

/** The best solution, which is exactly feasible, and the cutoff that follows from it. */
public final class Incumbent {
    /** With whole terms, an LP's value may exceed that of a better solution by this much without seeming to. */
    private static final Rational MARGIN = Rational.of(1, 1024);

    /** An LP's values count as equal within this share. */
    private static final double NOISE = 1e-9;

    private final RationalProblem problem;
    private final Objective objective;
    private final List<Inequality> cutoffs = new ArrayList<>();
    private Rational @Nullable [] values;
    private Rational value = Rational.POSITIVE_INFINITY;
    private double threshold = Double.POSITIVE_INFINITY;

    public Incumbent(RationalProblem problem, Objective objective) {
        this.problem = problem;
        this.objective = objective;
    }

    /** Keeps a point if it satisfies the model and is better than all before it. Returns whether it is kept. */
    public boolean offer(Rational[] point) {
        Rational offered = objective.terms().value(point);
        if (offered.compareTo(value) >= 0 || !problem.isFeasible(point)) {
            return false;
        }
        Inequality cutoff = objective.cutoff(offered);
        cutoffs.add(cutoff);
        values = point;
        value = offered;
        threshold = objective
                .inSearch(objective.isWhole() ? cutoff.side().add(MARGIN) : cutoff.side())
                .doubleAbove();
        return true;
    }

    /** Null without a solution. */
    public Rational @Nullable [] values() {
        return values;
    }

    /** The nearest doubles of the solution, which has to exist. */
    public double[] rounded() {
        return Arrays.stream(Objects.requireNonNull(values))
                .mapToDouble(Rational::doubleValue)
                .toArray();
    }

    /** The value of the objective's terms; infinite without a solution. */
    public Rational value() {
        return value;
    }

    /** What each better solution satisfies; null without a solution. */
    public @Nullable Inequality cutoff() {
        return cutoffs.isEmpty() ? null : cutoffs.get(cutoffs.size() - 1);
    }

    /** The search's objective is at most this wherever the cutoff holds. */
    public double threshold() {
        return threshold;
    }

    /** Whether a proved bound on the search's objective leaves no better solution. */
    boolean excludes(double bound) {
        return bound > threshold || bound == Double.POSITIVE_INFINITY;
    }

    /** Whether a value of the search's objective, from floating point, looks better than the solution's. */
    public boolean seemsBeatenBy(double estimate) {
        return values == null || estimate <= threshold - (objective.isWhole() ? 0 : NOISE * (1 + Math.abs(threshold)));
    }

    /** Turns what has been proved under the cutoffs into the last line of a certificate, which assumes nothing. */
    public Claim conclusion(Claim proved) {
        Derivation copy = new Derivation.Multiple(proved, Rational.ONE, false);
        if (values == null) {
            return Claim.absurdity(copy);
        }
        Claim conclusion = objective.noneBetter(value, copy);
        for (Inequality cutoff : objective.isWhole() ? cutoffs : List.<Inequality>of()) {
            if (cutoff.derivation() == null) {
                Inequality otherwise = cutoff.opposite();
                conclusion = objective.noneBetter(
                        value, new Derivation.Cases(conclusion, cutoff, objective.noneBetter(otherwise), otherwise));
            }
        }
        return conclusion;
    }
}
