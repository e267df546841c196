package org.cinch.registry;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The registered plugins of all kinds, by name. A built-in plugin leaves its name to anyone else's, so that the
 * plugins which a release adds break no program.
 */
final class PluginNames {
    private final Map<String, Definition<?>> byName = new LinkedHashMap<>();

    /** Whether the plugins that register now are built in. */
    boolean addsBuiltIn;

    void add(Definition<?> plugin) {
        Definition<?> rival = byName.putIfAbsent(plugin.name(), plugin);
        if (rival == null) {
            return;
        } else if (rival.isBuiltIn() == plugin.isBuiltIn()) {
            throw new IllegalArgumentException("there is already a " + rival.kind() + " named '" + rival.name() + "'");
        }
        Definition<?> builtIn = plugin.isBuiltIn() ? plugin : rival;
        byName.put(plugin.name(), plugin.isBuiltIn() ? rival : plugin);
        builtIn.rename("builtin." + builtIn.name());
        add(builtIn);
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    Collection<Definition<?>> all() {
        return byName.values();
    }
}
