package org.cinch.plugin;

/** One more column in the table of progress, under the plugin's name. */
@FunctionalInterface
public interface DisplayColumn {
    /** What to show now. It is asked at every milestone, if anyone observes the solve, so it should be quick. */
    String text();
}
