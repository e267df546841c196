package org.cinch.cp.element;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.cp.registration.CpPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class LookupTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        Variable result = model.integer(random.nextInt(-4, 0), random.nextInt(1, 7));
        Variable index = model.integer(random.nextInt(-2, 3), random.nextInt(5, 12));
        return new Lookup(
                result,
                index,
                random.nextInt(-1, 2),
                random.longs(random.nextInt(1, 11), -3, 6).toArray());
    }

    @Override
    protected Plugin plugin() {
        return new CpPlugins();
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 20));
    }
}
