package org.cinch.mip.presolve;

import java.util.function.Function;
import org.cinch.plugin.Registry;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;

/** Registers this package's presolvers, with falling priorities. */
public final class Presolvers {
    private static final int PRIORITY_STEP = 10;

    private final Registry registry;
    private int priority = 300;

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
        add("singletonrow", "Turns a row with one term into bounds.", SingletonRows::new);
        add("activity", "Removes redundant sides, and fixes the columns of forcing rows.", RowActivities::new);
        add("dualfix", "Fixes a column that nothing keeps from its cheapest bound.", DualFixing::new);
        addForMip("normalize", "Scales a row of integers to coprime whole coefficients.", Normalization::new);
        addForMip("intbounds", "Tightens the bounds of integers.", BoundTightening::ofIntegers);
        add("doubleton", "Eliminates one column of an equation with two.", Doubletons::new);
        add("singletoncol", "Absorbs a column with one entry into its row's sides.", SingletonColumns::new);
        addForMip("coeftighten", "Shrinks coefficients that are larger than they need be.", CoefficientTightening::new);
        addForMip("tobinary", "Shifts an integer with two values to a binary.", TwoValuedIntegers::new);
    }

    /** Those that take about one pass over the matrix. */
    private void addSweeps() {
        add("parallelrows", "Merges rows that are multiples of each other.", ParallelRows::new);
        add("parallelcols", "Merges or fixes columns that are multiples of each other.", ParallelColumns::new);
        add("dualagg", "Eliminates a column through the only row that resists its cost.", DualAggregation::new);
        add("impliedfree", "Substitutes a column whose bounds are implied.", ImpliedFreeColumns::new);
        add("dualcost", "Fixes a column whose reduced cost has a certain sign.", ReducedCostSigns::new);
        addForMip("impliedint", "Finds continuous columns that may be taken for integers.", ImpliedIntegers::new);
        addForMip("congruence", "Rescales an integer that an equation confines to a residue class.", Congruences::new);
        addForMip("gcdround", "Rounds an inequality most of whose coefficients share a divisor.", DivisorRounding::new);
        add("dominatedcols", "Fixes a column that another can replace at no loss.", DominatedColumns::new);
        addForMip("contbounds", "Tightens the bounds of continuous columns in a MIP.", BoundTightening::ofContinuous);
        addForMip("dualbounds", "Cuts off the values of a column that no row has a use for.", DualBounds::new);
        addForMip("knaptighten", "Tightens knapsack weights, with the help of packing rows.", KnapsackTightening::new);
    }

    /** Those that search, within a budget. */
    private void addSearches() {
        addForMip("parity", "Solves equations over integers modulo 2.", Parities::new);
        add("sparsify", "Cancels entries by adding an equation to a row.", Sparsification::new);
        add("dominatedrows", "Drops a side that another row implies.", DominatedRows::new);
        addForMip("cliquemerge", "Extends packing rows, and removes those that they then contain.", CliqueMerging::new);
        addForMip("probing", "Propagates both values of each binary, and compares the results.", Probing::new);
        addForMip("cliquelift", "Lifts literals into knapsacks by the cliques that they are in.", CliqueLifting::new);
        addForMip("components", "Solves small parts that share no row with the rest.", Components::new);
    }

    /** On an LP such a presolver would only pass over the matrix in vain. */
    private void addForMip(String name, String description, Function<Presolving, Presolver> factory) {
        add(name, description, presolving -> presolving.keepsDuals() ? new Idle() : factory.apply(presolving));
    }

    private static final class Idle implements Presolver.OfMatrix {
        @Override
        public void presolve() {}
    }

    private void add(String name, String description, Function<Presolving, Presolver> factory) {
        registry.presolver(name, description, factory).priority(priority);
        priority -= PRIORITY_STEP;
    }
}
