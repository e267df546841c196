package org.cinch.bitvector.cell;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.bitvector.registration.BitVectorPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class ProductTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        CellPlugins.suggestTo(model);
        Variable left = model.integer("left", random.nextInt(2), random.nextInt(2, 6));
        Variable right = random.nextInt(5) == 0 ? left : model.integer("right", 0, random.nextInt(5));
        return new Product(left, right, model.integer("product", random.nextInt(4), random.nextInt(4, 20)));
    }

    @Override
    protected Plugin plugin() {
        return new BitVectorPlugins();
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, 40);
    }
}
