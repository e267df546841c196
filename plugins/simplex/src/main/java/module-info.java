/** The sparse simplex engine behind {@link org.cinch.lp.LpSolver}. */
module org.cinch.simplex {
    requires org.cinch.core;

    provides org.cinch.plugin.Plugin with
            org.cinch.simplex.SimplexPlugin;
}
