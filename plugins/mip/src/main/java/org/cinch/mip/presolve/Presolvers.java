package org.cinch.mip.presolve;

import java.util.function.Function;
import org.cinch.plugin.Registry;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;

/** Registers this package's presolvers, with falling priorities. */
public final class Presolvers {
    private final Registry registry;

    private Presolvers(Registry registry) {
        this.registry = registry;
    }

    public static void register(Registry registry) {
        Presolvers presolvers = new Presolvers(registry);
        presolvers.addLocal();
        presolvers.addSweeps();
        presolvers.addSearches();
    }

    /** Those that look at one changed row or column at a time. */
    private void addLocal() {
        add(300, "singletonrow", "Turns a row with one term into bounds.", SingletonRows::new);
        add(290, "activity", "Removes redundant sides, and fixes the columns of forcing rows.", RowActivities::new);
        add(280, "dualfix", "Fixes a column that nothing keeps from its cheapest bound.", DualFixing::new);
        addForMip(270, "normalize", "Scales a row of integers to coprime whole coefficients.", Normalization::new);
        addForMip(260, "intbounds", "Tightens the bounds of integers.", BoundTightening::ofIntegers);
        add(250, "doubleton", "Eliminates one column of an equation with two.", Doubletons::new);
        addForMip(
                245,
                "simpleprobing",
                "Aggregates the columns of an equation that one binary decides.",
                SimpleProbing::new);
        add(240, "singletoncol", "Absorbs a column with one entry into its row's sides.", SingletonColumns::new);
        addForMip(
                230,
                "coeftighten",
                "Shrinks coefficients that are larger than they need be.",
                CoefficientTightening::new);
        addForMip(220, "tobinary", "Shifts an integer with two values to a binary.", TwoValuedIntegers::new);
    }

    /** Those that take about one pass over the matrix. */
    private void addSweeps() {
        add(210, "parallelrows", "Merges rows that are multiples of each other.", ParallelRows::new);
        add(200, "parallelcols", "Merges or fixes columns that are multiples of each other.", ParallelColumns::new);
        add(190, "dualagg", "Eliminates a column through the only row that resists its cost.", DualAggregation::new);
        add(180, "impliedfree", "Substitutes a column whose bounds are implied.", ImpliedFreeColumns::new);
        add(170, "dualcost", "Fixes a column whose reduced cost has a certain sign.", ReducedCostSigns::new);
        addForMip(160, "impliedint", "Finds continuous columns that may be taken for integers.", ImpliedIntegers::new);
        addForMip(
                150,
                "congruence",
                "Rescales an integer that an equation confines to a residue class.",
                Congruences::new);
        addForMip(
                140,
                "gcdround",
                "Rounds an inequality most of whose coefficients share a divisor.",
                DivisorRounding::new);
        add(130, "dominatedcols", "Fixes a column that another can replace at no loss.", DominatedColumns::new);
        addForMip(
                120,
                "contbounds",
                "Tightens the bounds of continuous columns in a MIP.",
                BoundTightening::ofContinuous);
        addForMip(110, "dualbounds", "Cuts off the values of a column that no row has a use for.", DualBounds::new);
        addForMip(
                100,
                "knaptighten",
                "Tightens knapsack weights, with the help of packing rows.",
                KnapsackTightening::new);
    }

    /** Those that search, within a budget. */
    private void addSearches() {
        addForMip(90, "parity", "Solves equations over integers modulo 2.", Parities::new);
        add(80, "sparsify", "Cancels entries by adding an equation to a row.", Sparsification::new);
        addForMip(
                75,
                "dualsparsify",
                "Cancels entries by adding a continuous column to another.",
                DualSparsification::new);
        add(70, "dominatedrows", "Drops a side that another row implies.", DominatedRows::new);
        addForMip(
                65,
                "gates",
                "Finds AND gates, merges equivalent ones and strengthens their rows.",
                GateExtraction::new);
        addForMip(
                60,
                "cliquemerge",
                "Extends packing rows, and removes those that they then contain.",
                CliqueMerging::new);
        addForMip(50, "probing", "Propagates both values of each binary, and compares the results.", Probing::new)
                .parameters(Probing.MOST_EXTENSION);
        addForMip(45, "rowmerge", "Merges rows that differ only in literals that exclude each other.", RowMerging::new);
        addForMip(
                40, "cliquelift", "Lifts literals into knapsacks by the cliques that they are in.", CliqueLifting::new);
        addForMip(30, "components", "Solves small parts that share no row with the rest.", Components::new);
    }

    /** On an LP such a presolver would only pass over the matrix in vain. */
    private Registry.Entry addForMip(
            int priority, String name, String description, Function<Presolving, Presolver> factory) {
        return add(
                priority,
                name,
                description,
                presolving -> presolving.keepsDuals() ? new Idle() : factory.apply(presolving));
    }

    private static final class Idle implements Presolver.OfMatrix {
        @Override
        public void presolve() {}
    }

    private Registry.Entry add(int priority, String name, String description, Function<Presolving, Presolver> factory) {
        return registry.presolver(name, description, factory).priority(priority);
    }
}
