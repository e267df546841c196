package org.cinch.mip.learning;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.cinch.parameter.Settings;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;

/**
 * Spares a problem that the learning search will lead on the presolve that is meant for an LP. Substituting through an
 * equation keeps the LP's bound, but propagation then loses the variable and the short rows that its nogoods were
 * about. The tree's turns have all presolvers.
 */
final class LightPresolve implements Reformulator {
    private static final List<String> FOR_THE_LP = List.of(
            "singletoncol",
            "impliedfree",
            "dualagg",
            "parallelcols",
            "sparsify",
            "dualsparsify",
            "dualcost",
            "gates",
            "rowmerge",
            "cliquelift",
            "lattice");

    /** The search soon learns what further probing would find. */
    private static final String PROBING_EXTENSION = "probing.extension";

    @Override
    public Reformulation reformulate(Context context) {
        Problem problem = context.problem();
        if (context.settings().get(LearningPlugins.MODE) == LearningPlugins.Mode.NEVER
                || !SearchChoice.suitsLearning(problem)) {
            return Reformulation.Verdict.UNCHANGED;
        }
        UnaryOperator<double[]> same = double[]::clone;
        return new Reformulation.Extended(
                problem, same, same, IntUnaryOperator.identity(), LightPresolve::lighten, false);
    }

    /** Settings with all presolvers again, but for those that the user has switched off. */
    static Settings restore(Settings settings) {
        return switched(settings, true);
    }

    private static Settings lighten(Settings settings) {
        return switched(settings, false).withDefault(PROBING_EXTENSION, "2");
    }

    private static Settings switched(Settings given, boolean on) {
        Settings settings = given;
        for (String presolver : FOR_THE_LP) {
            settings = settings.withDefault(presolver + ".enabled", Boolean.toString(on));
        }
        return settings;
    }
}
