package org.cinch.bitvector.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.bitvector.registration.BitVectorPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;

class CellTest extends ConstraintContract {
    @Override
    protected Constraint generate(Model model, RandomGenerator random) {
        CellPlugins.suggestTo(model);
        Logic logic = Logic.values()[random.nextInt(Logic.values().length)];
        return new Cell(logic, bits(model, logic.inputs() + logic.outputs(), random));
    }

    @Override
    protected Plugin plugin() {
        return new BitVectorPlugins();
    }

    @Override
    protected IntStream seeds() {
        return IntStream.range(0, 80);
    }

    /** Some are negated, some constant, and some share a variable. */
    static List<Bit> bits(Model model, int count, RandomGenerator random) {
        List<Bit> bits = new ArrayList<>();
        for (int pin = 0; pin < count; pin++) {
            Variable variable = pin > 0 && random.nextInt(8) == 0
                    ? bits.get(random.nextInt(pin)).variable()
                    : model.integer("x" + pin, random.nextInt(10) == 0 ? 1 : 0, 1);
            bits.add(new Bit(variable, random.nextBoolean()));
        }
        return bits;
    }
}
