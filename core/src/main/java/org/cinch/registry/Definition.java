package org.cinch.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cinch.model.Constraint;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Settings;
import org.cinch.plugin.PluginDescription;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;

/**
 * A registered plugin with its defaults.
 *
 * @param <F> the type of its factory
 */
public final class Definition<F> implements Registry.Entry {
    private final String kind;
    private final String description;
    private final F factory;
    private final boolean scheduled;
    private final boolean builtIn;
    private final List<Parameter<?>> parameters = new ArrayList<>();
    private String name;
    private Set<Timing> timings = EnumSet.of(Timing.AFTER_LP);
    private Parameter<Boolean> enabled;
    private boolean singleThreaded;
    private boolean rigorous;
    private boolean includesLinear;
    private List<Class<?>> constraintClasses = List.of();
    private Parameter<Integer> priority;
    private Parameter<Integer> frequency;

    Definition(String kind, String name, String description, F factory, boolean scheduled, boolean builtIn) {
        this.kind = kind;
        this.name = name;
        this.description = description;
        this.factory = factory;
        this.scheduled = scheduled;
        this.builtIn = builtIn;
        enabled = Parameter.flag(name + ".enabled", true, description);
        priority = priorityOf(0);
        frequency = frequencyOf(1);
    }

    @Override
    public Registry.Entry priority(int value) {
        priority = priorityOf(value);
        return this;
    }

    @Override
    public Registry.Entry frequency(int value) {
        frequency = frequencyOf(value);
        return this;
    }

    @Override
    public Registry.Entry timing(Timing first, Timing... others) {
        timings = EnumSet.of(first, others);
        return this;
    }

    @Override
    public Registry.Entry disabled() {
        enabled = Parameter.flag(enabled.name(), false, description);
        return this;
    }

    @Override
    public Registry.Entry singleThreaded() {
        singleThreaded = true;
        return this;
    }

    @Override
    public Registry.Entry parameters(Parameter<?>... declared) {
        parameters.addAll(Arrays.asList(declared));
        return this;
    }

    @Override
    public Registry.Entry rigorous() {
        rigorous = true;
        return this;
    }

    @Override
    public Registry.Entry includingLinear() {
        includesLinear = true;
        return this;
    }

    @Override
    public Registry.Entry onlyFor(Class<?>... classes) {
        constraintClasses = List.of(classes);
        return this;
    }

    /** See {@link #onlyFor}. */
    public boolean isFor(List<Constraint> constraints) {
        for (Class<?> wanted : constraintClasses) {
            for (Constraint constraint : constraints) {
                if (wanted.isInstance(constraint)) {
                    return true;
                }
            }
        }
        return constraintClasses.isEmpty();
    }

    public boolean includesLinear() {
        return includesLinear;
    }

    public boolean isRigorous() {
        return rigorous;
    }

    public String kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public F factory() {
        return factory;
    }

    public Set<Timing> timings() {
        return timings;
    }

    public Schedule schedule(Settings settings) {
        return new Schedule(settings.get(frequency));
    }

    /** Changes the name, and with it those of the parameters that every plugin has. */
    void rename(String newName) {
        name = newName;
        enabled = Parameter.flag(name + ".enabled", enabled.defaultValue(), description);
        priority = priorityOf(priority.defaultValue());
        frequency = frequencyOf(frequency.defaultValue());
    }

    boolean isBuiltIn() {
        return builtIn;
    }

    boolean isSingleThreaded() {
        return singleThreaded;
    }

    boolean isEnabled(Settings settings) {
        return settings.get(enabled);
    }

    int priorityIn(Settings settings) {
        return settings.get(priority);
    }

    PluginDescription describe(Settings settings) {
        return new PluginDescription(
                kind, name, description, isEnabled(settings), priorityIn(settings), List.copyOf(allParameters()));
    }

    List<Parameter<?>> allParameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(enabled, priority));
        if (scheduled) {
            all.add(frequency);
        }
        all.addAll(parameters);
        return all;
    }

    private Parameter<Integer> priorityOf(int value) {
        return Parameter.integer(
                name + ".priority", value, Integer.MIN_VALUE, Integer.MAX_VALUE, "Higher priorities come first.");
    }

    private Parameter<Integer> frequencyOf(int value) {
        return Parameter.integer(
                name + ".frequency",
                value,
                -1,
                Integer.MAX_VALUE,
                "Run at every n-th depth; 0: at the root; -1: never.");
    }
}
