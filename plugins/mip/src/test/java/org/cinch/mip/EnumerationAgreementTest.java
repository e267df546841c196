package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;

/** The whole solver against exact enumeration. */
class EnumerationAgreementTest {
    /** Plugins without which the others can't take a linear model. */
    private static final Set<String> ESSENTIAL = Set.of("linear.enabled", "simplex.enabled");

    private final Solver standard = Solver.standard();

    @Property(tries = 2000, seed = "1")
    void withDefaultSettings(@ForAll long seed) {
        Answers.assertSolves(standard, RandomMips.any(seed));
    }

    @Property(tries = 2000, seed = "2")
    void withTheLpAsALastResort(@ForAll long seed) {
        Answers.assertSolves(
                standard.set(Parameters.LP_FREQUENCY, -1).set(Parameters.PRESOLVE, false), RandomMips.any(seed));
    }

    @Property(tries = 2000, seed = "3")
    void withNoLpSolverAtAll(@ForAll long seed) {
        Solver solver = standard.set("simplex.enabled", "false")
                .set(Parameters.PRESOLVE, seed % 2 == 0)
                .set("learningdive.mode", seed % 3 == 0 ? "auto" : "never");
        Result result = Answers.assertSolvesWatched(solver, RandomMips.pureInteger(seed));
        assertThat(result.statistics().lpIterations()).isZero();
    }

    @Property(tries = 3000, seed = "4")
    void withRandomPluginsInDebugMode(@ForAll long seed) {
        Answers.assertSolvesWatched(shuffled(new Random(seed)), RandomMips.any(seed));
    }

    /** Switches plugins on and off, and reorders them. */
    private Solver shuffled(Random random) {
        Solver solver = standard.set(Parameters.SEED, (long) random.nextInt(100))
                .set(Parameters.LP_FREQUENCY, random.nextInt(4) > 0 ? 1 : random.nextInt(4) - 1);
        double share = 0.3 + 0.7 * random.nextDouble();
        for (Parameter<?> parameter : standard.parameters()) {
            String name = parameter.name();
            if (name.endsWith(".enabled") && !ESSENTIAL.contains(name)) {
                solver = solver.set(Parameter.flag(name, true, ""), random.nextDouble() < share);
            } else if (name.endsWith(".priority") && random.nextInt(4) == 0) {
                solver = solver.set(Parameter.integer(name, 0, -2000, 2000, ""), random.nextInt(4000) - 2000);
            }
        }
        return solver.set(Parameters.PRESOLVE, random.nextBoolean());
    }
}
