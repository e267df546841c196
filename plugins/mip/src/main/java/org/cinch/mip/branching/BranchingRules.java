package org.cinch.mip.branching;

import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.Registry;

/** Registers the branching rules. Raise the priority of one to use it. */
public final class BranchingRules {
    private BranchingRules() {}

    public static void register(Registry registry) {
        registry.branchingRule(
                        "conflictdriven",
                        "The relevant bit with the greatest part in recent conflicts.",
                        ConflictBranching::new)
                .priority(2000)
                .disabled();
        registry.branchingRule(
                        "reliability",
                        "Pseudocosts, conflicts and inferences, with strong branching until pseudocosts are reliable.",
                        ReliabilityBranching::new)
                .priority(1000)
                .parameters(ReliabilityBranching.RELIABILITY);
        registry.branchingRule(
                        "inference",
                        "The variable that has led to the most conflicts and deductions.",
                        search -> best((variable, value) -> Scores.inference(search.history(), variable)))
                .priority(400);
        registry.branchingRule(
                        "pseudocost",
                        "The variable with the best product of pseudocost gains.",
                        search -> best((variable, value) -> Scores.pseudocost(search.history(), variable, value)))
                .priority(300);
        registry.branchingRule("fullstrong", "Strong branching on every candidate.", FullStrongBranching::new)
                .priority(200);
        registry.branchingRule(
                        "mostinfeasible",
                        "The variable whose fraction is nearest to a half.",
                        search -> best((variable, value) -> -Math.abs(value - Math.floor(value) - 0.5)))
                .priority(100);
    }

    /** The rule that splits the candidate of highest score. */
    private static BranchingRule best(Score score) {
        return branching -> {
            int best = 0;
            double highest = Double.NEGATIVE_INFINITY;
            for (int candidate = 0; candidate < branching.count(); candidate++) {
                double points = score.of(branching.variable(candidate), branching.value(candidate));
                if (points > highest) {
                    best = candidate;
                    highest = points;
                }
            }
            branching.split(branching.variable(best), branching.value(best));
            return Enforcement.BRANCHED;
        };
    }

    @FunctionalInterface
    private interface Score {
        double of(int variable, double value);
    }
}
