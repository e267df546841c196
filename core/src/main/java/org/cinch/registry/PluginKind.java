package org.cinch.registry;

import java.util.ArrayList;
import java.util.List;
import org.cinch.parameter.Settings;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The registered plugins of one kind.
 *
 * @param <F> the type of their factories
 */
public final class PluginKind<F> {
    private final String kind;
    private final boolean scheduled;
    private final PluginNames names;
    private final List<Definition<F>> definitions = new ArrayList<>();

    PluginKind(String kind, boolean scheduled, PluginNames names) {
        this.kind = kind;
        this.scheduled = scheduled;
        this.names = names;
    }

    /** The enabled plugins, by falling priority and then in the order of registration. */
    public List<Definition<F>> enabled(Settings settings) {
        List<Definition<F>> enabled = new ArrayList<>();
        IntArrayList priorities = new IntArrayList();
        for (Definition<F> definition : definitions) {
            if (definition.isEnabled(settings)) {
                int priority = definition.priorityIn(settings);
                int rank = enabled.size();
                while (rank > 0 && priorities.get(rank - 1) < priority) {
                    rank--;
                }
                enabled.add(rank, definition);
                priorities.addAtIndex(rank, priority);
            }
        }
        return enabled;
    }

    /** The enabled plugin of highest priority, if there is one. */
    public @Nullable Definition<F> first(Settings settings) {
        List<Definition<F>> enabled = enabled(settings);
        return enabled.isEmpty() ? null : enabled.get(0);
    }

    Definition<F> add(String name, String description, F factory) {
        Definition<F> definition = new Definition<>(kind, name, description, factory, scheduled, names.addsBuiltIn);
        names.add(definition);
        definitions.add(definition);
        return definition;
    }
}
