package org.cinch.cp.encoding;

import org.cinch.cp.channel.Channel;
import org.cinch.cp.channel.ChannelHandler;
import org.cinch.cp.circuit.Tour;
import org.cinch.cp.circuit.TourHandler;
import org.cinch.cp.clause.ClauseHandler;
import org.cinch.cp.clause.Clauses;
import org.cinch.cp.element.Lookup;
import org.cinch.cp.element.LookupHandler;
import org.cinch.cp.element.Selection;
import org.cinch.cp.element.SelectionHandler;
import org.cinch.cp.matching.DistinctValues;
import org.cinch.cp.matching.MatchingHandler;
import org.cinch.plugin.Registry;

/** Registers the reformulator, and the handlers of what it makes. The cheap ones propagate first. */
public final class ValuePlugins {
    private ValuePlugins() {}

    public static void register(Registry registry) {
        registry.reformulator(
                        "values", "States constraints on values by shared literals.", () -> new ValueReformulator())
                .priority(1000);
        registry.handler("channel", "Ties value literals to bounds.", search -> new ChannelHandler(search))
                .onlyFor(Channel.class)
                .priority(-20)
                .frequency(-1);
        registry.handler(
                        "clauses",
                        "The clauses of tables, automata and equalities.",
                        search -> new ClauseHandler(search))
                .onlyFor(Clauses.class)
                .priority(-30);
        registry.handler("element", "A variable equals a chosen one.", search -> new SelectionHandler(search))
                .onlyFor(Selection.class)
                .priority(-500);
        registry.handler("lookup", "An entry of a long array of constants.", search -> new LookupHandler(search))
                .onlyFor(Lookup.class)
                .priority(-1050)
                .frequency(-1);
        registry.handler("circuit", "Arcs that form one cycle.", search -> new TourHandler(search))
                .onlyFor(Tour.class)
                .priority(-1300);
        registry.handler("matching", "Distinct values, by Hall sets.", search -> new MatchingHandler(search))
                .onlyFor(DistinctValues.class)
                .priority(-1450)
                .frequency(-1);
    }
}
