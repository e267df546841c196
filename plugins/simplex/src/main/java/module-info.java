/** The sparse simplex engine behind {@link org.cinch.lp.LpSolver}. */
module org.cinch.simplex {
    requires transitive org.cinch.core;

    exports org.cinch.simplex;

    provides org.cinch.plugin.Plugin with
            org.cinch.simplex.SimplexPlugin;
}
