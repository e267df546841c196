package org.cinch.examples.harbour;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class OneAtATimeTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        List<Ship> ships = new ArrayList<>();
        for (int number = 0; number < 5; number++) {
            int arrival = random.nextInt(6);
            ships.add(new Ship(number, "ship", arrival, arrival + random.nextInt(2, 8), 3, List.of()));
        }
        return new OneAtATime(
                new Berth(ships, List.of(model.family("takes").binary().array(5))));
    }

    @Override
    protected Plugin plugin() {
        return new HarbourPlugin();
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, 30);
    }
}
