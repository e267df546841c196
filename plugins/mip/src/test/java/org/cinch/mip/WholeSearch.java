package org.cinch.mip;

import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/**
 * Listed as a service of the tests, where it makes the standard solver a customised one. The tests' tiny models then go
 * through presolve, cuts and heuristics, and are not settled by the plain search that would come first.
 */
public final class WholeSearch implements Plugin {
    @Override
    public void register(Registry registry) {}
}
