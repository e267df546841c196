package org.cinch.cp.resource;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.cp.registration.CpPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class CumulativeTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        return new RandomTasks(model, random, 600).resource();
    }

    @Override
    protected Plugin plugin() {
        return new CpPlugins();
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("examples", 40));
    }
}
