package org.cinch.bitvector.encoding;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.bitvector.algebra.Reduction;
import org.cinch.bitvector.cell.Bit;
import org.cinch.bitvector.search.FunctionGraph;
import org.cinch.bitvector.search.SearchPlugins;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.walk.Simulator;
import org.cinch.model.Assignment;
import org.cinch.model.Model;

/** The question whether some conditions can hold together, as a model, with the way back from its solutions. */
public final class Query {
    private final List<Term> conditions;
    private final Reduction reduction;
    private final Model model;
    private final Map<Term, List<Bit>> inputs;

    /**
     * Presolves and encodes the conditions.
     *
     * @throws IllegalArgumentException if the model would be too large
     */
    public Query(String name, List<Term> conditions) {
        this.conditions = List.copyOf(conditions);
        reduction = new Reduction(conditions);
        model = new Model(name);
        Encoder encoder = new Encoder(model, model::add);
        reduction.facts().forEach(fact -> encoder.require(fact.condition(), fact.holds()));
        FunctionGraph graph = encoder.graph();
        if (graph.hasChoice()) {
            model.add(graph);
        }
        inputs = encoder.inputs();
        SearchPlugins.suggestTo(model);
    }

    /** A model that has a solution exactly if the conditions can hold. */
    public Model model() {
        return model;
    }

    /**
     * Simulates the conditions, as they were given, on the inputs of a solution.
     *
     * @throws IllegalStateException if one does not hold, which is a fault of this module
     */
    public Simulator replay(Assignment solution) {
        Map<Term, BigInteger> values = new HashMap<>();
        inputs.forEach((input, bits) -> values.put(input, Encoder.value(bits, solution)));
        Simulator simulator = new Simulator(reduction.restore(values));
        for (int position = 0; position < conditions.size(); position++) {
            if (simulator.value(conditions.get(position)).signum() == 0) {
                throw new IllegalStateException("simulation refutes the solution, at condition " + (position + 1));
            }
        }
        return simulator;
    }
}
