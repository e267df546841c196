package org.cinch.mip.cut;

import java.util.function.Function;
import org.cinch.mip.cut.aggregation.RowPaths;
import org.cinch.mip.cut.aggregation.SingleRows;
import org.cinch.mip.cut.aggregation.TableauRows;
import org.cinch.mip.cut.aggregation.ZeroHalfSums;
import org.cinch.mip.cut.cover.FlowCover;
import org.cinch.mip.cut.cover.LiftedCover;
import org.cinch.mip.cut.implication.HeavyCliques;
import org.cinch.mip.cut.implication.ImpliedBounds;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.Snapshot;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.mip.cut.rounding.MixedIntegerRounding;
import org.cinch.mip.cut.rounding.Rounder;
import org.cinch.mip.cut.rounding.StrongChvatalGomory;
import org.cinch.mip.cut.rounding.Substitution;
import org.cinch.plugin.Registry;

/** The separators. Most pair a way to sum rows with a way to derive a cut from the sum. */
public final class Separators {
    private Separators() {}

    /** Registers them all for the root, the cheapest first. */
    public static void register(Registry registry) {
        add(registry, "impliedbound", "Variable bounds that follow from implications.", ImpliedBounds::new, 80);
        add(registry, "clique", "At most one of some literals that exclude each other.", HeavyCliques::new, 70);
        add(registry, "knapsackcover", "Lifted covers of rows relaxed to knapsacks.", Separators::knapsackCover, 60);
        add(registry, "flowcover", "Lifted flow covers of sums of rows.", Separators::flowCover, 50);
        add(registry, "mir", "Mixed-integer rounding of sums of rows.", Separators::mixedIntegerRounding, 40);
        add(registry, "zerohalf", "Chvatal-Gomory cuts with multipliers 0 and 1/2.", Separators::zeroHalf, 30);
        add(registry, "gomory", "Mixed-integer rounding of tableau rows.", Separators::gomory, 20);
        add(registry, "strongcg", "Strong Chvatal-Gomory cuts of tableau rows.", Separators::strongChvatalGomory, 10);
    }

    private static void add(
            Registry registry, String name, String description, Function<Snapshot, CutFinder> finder, int priority) {
        registry.separator(name, description, search -> new RationedSeparator(search, finder))
                .priority(priority)
                .frequency(0);
    }

    private static CutFinder knapsackCover(Snapshot lp) {
        return new SingleRows(lp, new Rounder(lp, Substitution.pure(lp, VariableBounds.all(lp)), new LiftedCover(lp)));
    }

    private static CutFinder flowCover(Snapshot lp) {
        return new RowPaths(lp, VariableBounds.switches(lp), new FlowCover(lp));
    }

    private static CutFinder mixedIntegerRounding(Snapshot lp) {
        VariableBounds bounds = VariableBounds.all(lp);
        return new RowPaths(lp, bounds, roundingOrCover(lp, bounds));
    }

    private static CutFinder zeroHalf(Snapshot lp) {
        Substitution substitution = Substitution.mixed(lp, VariableBounds.all(lp));
        return new ZeroHalfSums(lp, new Rounder(lp, substitution, new MixedIntegerRounding(lp)));
    }

    private static CutFinder gomory(Snapshot lp) {
        return new TableauRows(lp, roundingOrCover(lp, VariableBounds.all(lp)));
    }

    private static CutFinder strongChvatalGomory(Snapshot lp) {
        Substitution substitution = Substitution.pure(lp, VariableBounds.all(lp));
        return new TableauRows(lp, new Rounder(lp, substitution, new StrongChvatalGomory()));
    }

    private static Derivation roundingOrCover(Snapshot lp, VariableBounds bounds) {
        return new Rounder(lp, Substitution.mixed(lp, bounds), new MixedIntegerRounding(lp), new LiftedCover(lp));
    }
}
