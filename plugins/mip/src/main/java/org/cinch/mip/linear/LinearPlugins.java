package org.cinch.mip.linear;

import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.Engines;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Registry;

/** Registers the linear handler, and the choice of its engine. */
public final class LinearPlugins {
    private final Engines engines = new Engines();
    private final Parameter<String> tightener = Parameter.named(
            "linear.tightener",
            Engines.AUTO,
            engines::names,
            "The engine that propagates the rows of the linear handler.");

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

    private boolean isNamed(Settings settings) {
        return !settings.get(tightener).equals(Engines.AUTO);
    }

    private Engine engine(Settings settings) {
        return engines.get(settings.get(tightener));
    }
}
