package org.cinch.mip.quadratic;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.barrier.registration.BarrierPlugins;
import org.cinch.barrier.square.Square;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class SquareContractTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        Variable bound = model.continuous("t", random.nextInt(-1, 2), random.nextInt(2, 9));
        double lower = random.nextInt(6) == 0 ? Double.NEGATIVE_INFINITY : random.nextInt(-3, 2);
        Variable base = random.nextBoolean() ? model.integer("x", lower, 3) : model.continuous("x", lower, 3);
        double weight = random.nextInt(1, 9) / 4.0;
        double guess = random.nextInt(-2, 3);
        double precision = random.nextBoolean() ? 1 : 1e-3;
        return random.nextBoolean()
                ? new Square(bound, weight, base, random.nextInt(-4, 5) / 4.0, null, 1, guess, precision)
                : new Square(bound, weight, base, 0, model.binary("z"), random.nextInt(2), guess, precision);
    }

    @Override
    protected Plugin plugin() {
        return new BarrierPlugins();
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, 40);
    }
}
