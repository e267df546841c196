package org.cinch.mip.linear;

import java.util.function.Function;
import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.Engines;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Settings;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Registry;
import org.cinch.search.Search;

/** Registers the linear handler, and the choice of its engine. */
public final class LinearPlugins {
    private final Engines engines = new Engines();
    private final Parameter<String> tightener = Parameter.named(
            "linear.tightener",
            Engines.AUTO,
            engines::names,
            "The engine that propagates rows. One that is named gets all rows.");

    /** Adds the plugins. */
    public void register(Registry registry) {
        registry.handler("linear", "Any linear row.", search -> new LinearHandler(search, engine(search.settings())))
                .priority(-1000)
                .frequency(-1)
                .parameters(tightener, Engines.THREADS, Engines.METHOD);
        registry.presolver(
                        "tightening",
                        "Runs the engine that linear.tightener names, if it names one.",
                        presolving -> new EnginePresolver(presolving, isNamed(presolving.settings())))
                .priority(1000);
    }

    /** A factory of special handlers, which adopt nothing if an engine has been named. */
    public Function<Search, ConstraintHandler> unlessEngineIsNamed(Function<Search, ConstraintHandler> special) {
        return search -> isNamed(search.settings()) ? values -> true : special.apply(search);
    }

    private boolean isNamed(Settings settings) {
        return !settings.get(tightener).equals(Engines.AUTO);
    }

    private Engine engine(Settings settings) {
        return engines.get(settings.get(tightener));
    }
}
