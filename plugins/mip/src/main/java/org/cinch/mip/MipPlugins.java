package org.cinch.mip;

import org.cinch.mip.alldifferent.AllDifferentHandler;
import org.cinch.mip.benders.BendersPlugins;
import org.cinch.mip.branching.BranchingRules;
import org.cinch.mip.conflict.ConflictPlugins;
import org.cinch.mip.cplex.LpReader;
import org.cinch.mip.cplex.LpWriter;
import org.cinch.mip.cut.Separators;
import org.cinch.mip.disjunction.DisjunctionHandlers;
import org.cinch.mip.function.FunctionReformulator;
import org.cinch.mip.heuristic.HeuristicPlugins;
import org.cinch.mip.integrality.IntegralityHandler;
import org.cinch.mip.knapsack.KnapsackHandler;
import org.cinch.mip.lattice.LatticePlugins;
import org.cinch.mip.learning.LearningPlugins;
import org.cinch.mip.linear.LinearPlugins;
import org.cinch.mip.logic.LogicHandlers;
import org.cinch.mip.mps.MpsReader;
import org.cinch.mip.mps.MpsWriter;
import org.cinch.mip.objective.ObjectivePlugins;
import org.cinch.mip.presolve.Presolvers;
import org.cinch.mip.satisfiability.CnfReader;
import org.cinch.mip.satisfiability.OpbReader;
import org.cinch.mip.selection.NodeSelectors;
import org.cinch.mip.set.SetCoveringHandler;
import org.cinch.mip.set.SetPackingHandler;
import org.cinch.mip.symmetry.SymmetryPlugins;
import org.cinch.mip.varbound.VariableBoundHandler;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** All plugins of this module. */
public final class MipPlugins implements Plugin {
    /** For the service loader. */
    public MipPlugins() {}

    @Override
    public void register(Registry registry) {
        registerHandlers(registry);
        Presolvers.register(registry);
        LatticePlugins.register(registry);
        LogicHandlers.register(registry);
        DisjunctionHandlers.register(registry);
        registry.reformulator(
                        "functions",
                        "States min, max, abs and piecewise-linear functions by rows.",
                        FunctionReformulator::new)
                .priority(2000);
        BendersPlugins.register(registry);
        ObjectivePlugins.register(registry);
        SymmetryPlugins.register(registry);
        HeuristicPlugins.register(registry);
        BranchingRules.register(registry);
        NodeSelectors.register(registry);
        ConflictPlugins.register(registry);
        LearningPlugins.register(registry);
        Separators.register(registry);
        registry.reader("mpsreader", "Reads fixed and free MPS.", MpsReader::new);
        registry.reader("strictmpsreader", "Reads MPS, but refuses repeated entries as CBC does.", MpsReader::strict)
                .priority(1)
                .disabled();
        registry.reader("lpreader", "Reads CPLEX LP.", LpReader::new);
        registry.reader("cnfreader", "Reads DIMACS CNF.", CnfReader::new);
        registry.reader("opbreader", "Reads pseudo-Boolean OPB and WBO.", OpbReader::new);
        registry.writer("mpswriter", "Writes MPS.", MpsWriter::new);
        registry.writer("lpwriter", "Writes CPLEX LP.", LpWriter::new);
    }

    /** A row goes to the first handler that recognises it, so the most special comes first. */
    private static void registerHandlers(Registry registry) {
        registry.handler("integrality", "Branches on fractional values.", IntegralityHandler::new)
                .frequency(-1);
        registry.handler("setpacking", "At most one, or exactly one, of some literals.", SetPackingHandler::new)
                .priority(-100)
                .frequency(-1);
        registry.handler("setcovering", "At least one of some literals.", SetCoveringHandler::new)
                .priority(-200)
                .frequency(-1);
        registry.handler("knapsack", "A limit on the total integer weight of some literals.", KnapsackHandler::new)
                .priority(-300)
                .frequency(-1);
        registry.handler("varbound", "A bound that depends on one integer variable.", VariableBoundHandler::new)
                .priority(-400)
                .frequency(-1);
        registry.handler("alldifferent", "Integers with distinct values.", AllDifferentHandler::new)
                .priority(-1400);
        new LinearPlugins().register(registry);
    }
}
