package org.cinch.examples;

import java.util.random.RandomGenerator;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.testkit.ConstraintContract;

class BeforeTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        Variable first = model.integer("first", 0, random.nextInt(5));
        Variable second = model.integer("second", 0, random.nextInt(5));
        return new Before(first, random.nextInt(3), second);
    }
}
