package org.cinch.bitvector.cell;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.bitvector.registration.BitVectorPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class WordTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        CellPlugins.suggestTo(model);
        int width = random.nextInt(1, 5);
        Variable value = model.integer("word", random.nextInt(2), random.nextInt(1 << (width - 1), 1 << width));
        return new Word(value, CellTest.bits(model, width, random));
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
