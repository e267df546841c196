package org.cinch.cp.precedence;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.cp.registration.CpPlugins;
import org.cinch.cp.resource.RandomTasks;
import org.cinch.cp.schedule.Task;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class PrecedenceTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        Variable binary = model.binary();
        Task task = new RandomTasks(model, random, 60).tasks(1, 6).get(0);
        Variable time = random.nextInt(8) == 0 ? task.start() : model.integer(random.nextInt(4), 7);
        return new Precedence(binary, random.nextBoolean(), task, time);
    }

    @Override
    protected Plugin plugin() {
        return new CpPlugins();
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("examples", 25));
    }
}
