package org.cinch.plugin;

import java.util.List;
import org.cinch.parameter.Parameter;

/**
 * A registered plugin, as a solver's settings leave it.
 *
 * @param kind its kind, such as {@code heuristic}
 * @param name its name
 * @param description what it does, in a sentence
 * @param enabled whether it is switched on
 * @param priority higher priorities run first
 * @param parameters all of its parameters
 */
public record PluginDescription(
        String kind, String name, String description, boolean enabled, int priority, List<Parameter<?>> parameters) {}
