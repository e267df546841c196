package org.cinch.cp.arithmetic;

import org.cinch.cp.constraint.Operation;
import org.cinch.plugin.Registry;

/** Registers this package's plugins. */
public final class ArithmeticPlugins {
    private ArithmeticPlugins() {}

    public static void register(Registry registry) {
        registry.reformulator(
                        "integerfunctions",
                        "Has min, max and abs of integers propagated, in models for the learning search.",
                        () -> new MaximumReformulator())
                .priority(2100);
        registry.handler("maximum", "An integer that is the greatest of others.", search -> new MaximumHandler(search))
                .priority(-450)
                .frequency(-1)
                .onlyFor(Maximum.class);
        registry.handler(
                        "arithmetic",
                        "Products, quotients, remainders and powers of integers.",
                        search -> new OperationHandler(search))
                .priority(-1050)
                .frequency(-1)
                .onlyFor(Operation.class);
    }
}
