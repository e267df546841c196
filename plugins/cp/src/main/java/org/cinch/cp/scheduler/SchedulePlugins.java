package org.cinch.cp.scheduler;

import org.cinch.cp.precedence.Precedence;
import org.cinch.cp.precedence.PrecedenceHandler;
import org.cinch.cp.resource.Implied;
import org.cinch.cp.resource.ResourceHandler;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.plugin.Registry;

/** Registers the plugins for tasks. */
public final class SchedulePlugins {
    private SchedulePlugins() {}

    public static void register(Registry registry) {
        registry.reformulator(
                        "schedules",
                        "Adds precedence literals for tasks that exclude each other, and implied resources.",
                        () -> new ScheduleReformulator())
                .priority(1100);
        // It takes rows before varbound would, and has to run before any resource does.
        registry.handler(
                        "precedence",
                        "One task ends before another starts, always or if a literal is true.",
                        search -> new PrecedenceHandler(search))
                .priority(-360)
                .onlyFor(Precedence.class, Implied.class, NoOverlap.class, Cumulative.class, NoOverlap2D.class);
        registry.handler(
                        "resource",
                        "Tasks share a machine, a resource or the plane.",
                        search -> new ResourceHandler(search))
                .priority(-2500)
                .onlyFor(Implied.class, NoOverlap.class, Cumulative.class, NoOverlap2D.class);
        registry.propagator(
                        "earlieststart",
                        "Starts one task after another as early as it can.",
                        search -> new EarliestStart(search))
                .frequency(0)
                .onlyFor(Implied.class, NoOverlap.class, Cumulative.class, NoOverlap2D.class);
    }
}
