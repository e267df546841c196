package org.cinch.exact.certificate;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Fact;
import org.cinch.exact.proof.GlobalBounds;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Multipliers;
import org.cinch.exact.proof.Scope;
import org.cinch.numerics.Rational;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/** Works a derivation out to a step with all of its premises and exact multipliers. */
final class Expansion {
    private final int columnCount;
    private final BoundPath path;
    private final Residual residual;
    private final ShortMultipliers shortMultipliers;
    private @Nullable RootFixings rootFixings;

    Expansion(GlobalBounds global) {
        columnCount = global.columnCount();
        path = new BoundPath(global);
        residual = new Residual(columnCount);
        shortMultipliers = new ShortMultipliers(columnCount);
    }

    void beginTree(Scope root) {
        rootFixings = new RootFixings(root, path.view(root), columnCount);
    }

    /** Pushes the steps for a fact that has not been written, the last one first. */
    void expand(Fact fact, Deque<Step> steps) {
        Derivation derivation = fact.derivation() instanceof Derivation.Fixing fixing
                ? fixing.fixings().derivation(fixing.position())
                : Objects.requireNonNull(fact.derivation());
        if (fact instanceof Bound bound && derivation instanceof Derivation.Refutation refutation) {
            Bound itself = Bound.assumed(bound.change());
            Bound negation = Bound.assumed(Bound.negation(bound.change()));
            Claim absurdity = Claim.absurdity(refutation);
            steps.push(new Step(fact, "uns", absurdity, negation, itself, itself));
            steps.push(refutation(
                    absurdity, refutation, path.view(refutation.scope()).with(negation)));
        } else {
            steps.push(stepOf(fact, derivation));
        }
    }

    private Step stepOf(Fact fact, Derivation derivation) {
        if (derivation instanceof Derivation.Multiple multiple) {
            Step step = Step.sum(fact, multiple.rounds());
            step.add(multiple.fact(), multiple.factor());
            return step;
        }
        if (derivation instanceof Derivation.Sum sum) {
            return sum(fact, sum.rows(), sum.weights(), path.view(sum.scope()), sum.rounds());
        }
        if (derivation instanceof Derivation.Weighted sum) {
            Multipliers multipliers = sum.multipliers();
            List<Rational> weights = weights(multipliers).collect(Rational::ofBinary, new ArrayList<>());
            return sum(fact, rows(multipliers), weights, path.view(sum.scope()), sum.rounds());
        }
        if (derivation instanceof Derivation.Refutation refutation) {
            return refutation(fact, refutation, path.view(refutation.scope()));
        }
        if (derivation instanceof Derivation.Cases cases) {
            return new Step(fact, "uns", cases.first(), cases.firstCase(), cases.second(), cases.secondCase());
        }
        return new Step(fact, derivation == Derivation.Axiom.SOLUTION ? "sol" : "asm");
    }

    private Step refutation(Fact absurdity, Derivation.Refutation refutation, BoundPath.View bounds) {
        List<Inequality> rows = rows(refutation.multipliers());
        DoubleArrayList weights = weights(refutation.multipliers());
        if (refutation.cutoff() != null) {
            rows.add(refutation.cutoff());
            weights.add(1);
        }
        if (rootFixings != null && bounds.follows(rootFixings.root())) {
            rows.replaceAll(rootFixings::reduce);
        }
        return sum(absurdity, rows, shortMultipliers.shorten(rows, weights, bounds), bounds, false);
    }

    private Step sum(Fact fact, List<Inequality> rows, List<Rational> weights, BoundPath.View bounds, boolean rounds) {
        Step step = Step.sum(fact, rounds);
        for (int position = 0; position < rows.size(); position++) {
            if (!weights.get(position).isZero()) {
                step.add(rows.get(position), weights.get(position));
                residual.add(rows.get(position).terms(), weights.get(position));
            }
        }
        residual.subtract(fact);
        residual.cancel(bounds, step);
        return step;
    }

    private static List<Inequality> rows(Multipliers multipliers) {
        List<Inequality> rows = new ArrayList<>(multipliers.size() + 1);
        for (int position = 0; position < multipliers.size(); position++) {
            rows.add(multipliers.row(position));
        }
        return rows;
    }

    private static DoubleArrayList weights(Multipliers multipliers) {
        DoubleArrayList weights = new DoubleArrayList(multipliers.size() + 1);
        for (int position = 0; position < multipliers.size(); position++) {
            weights.add(multipliers.weight(position));
        }
        return weights;
    }
}
