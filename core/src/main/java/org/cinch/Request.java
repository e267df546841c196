package org.cinch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cinch.model.Assignment;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Plugin;
import org.cinch.registry.Catalog;
import org.cinch.result.Progress;
import org.jspecify.annotations.Nullable;

/** All that a {@link Solver} has been told. It is changed only while it is a fresh copy that nobody else has seen. */
final class Request {
    List<Plugin> plugins = List.of();
    Catalog catalog = Catalog.of(List.of());
    Settings settings = Settings.DEFAULT;
    List<Consumer<Progress>> observers = List.of();
    List<Consumer<Solution>> incumbentListeners = List.of();
    List<Map<Variable, Double>> starts = List.of();
    List<BooleanSupplier> stopConditions = List.of();

    @Nullable
    Assignment debugSolution;

    Request copy() {
        Request copy = new Request();
        copy.plugins = plugins;
        copy.catalog = catalog;
        copy.settings = settings;
        copy.observers = observers;
        copy.incumbentListeners = incumbentListeners;
        copy.starts = starts;
        copy.stopConditions = stopConditions;
        copy.debugSolution = debugSolution;
        return copy;
    }

    void use(List<Plugin> all) {
        plugins = all;
        catalog = Catalog.of(all);
    }

    static <T> List<T> plus(List<T> list, T element) {
        List<T> longer = new ArrayList<>(list);
        longer.add(element);
        return List.copyOf(longer);
    }
}
