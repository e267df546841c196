package org.cinch.bitvector.encoding;

import java.util.function.Consumer;
import org.cinch.bitvector.cell.Bit;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The model under construction, which it keeps within limits. */
final class DraftModel {
    static final int MOST_VARIABLES = 2_000_000;

    /** Wires and cells that fold away take time and memory too. */
    static final long MOST_STEPS = 50_000_000;

    private final Model model;
    private final Consumer<Constraint> constraints;
    private long steps;

    DraftModel(Model model, Consumer<Constraint> constraints) {
        this.model = model;
        this.constraints = constraints;
    }

    Bit bit() {
        return new Bit(integer(0, 1), true);
    }

    /** A bit that has the given name, unless another one does. */
    Bit bit(String name) {
        return model.variable(name).isPresent() ? bit() : new Bit(variable(name, 0, 1), true);
    }

    Variable integer(double lower, double upper) {
        return variable("_" + model.variables().size(), lower, upper);
    }

    void add(Constraint constraint) {
        constraints.accept(constraint);
    }

    void countSteps(int count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw new IllegalArgumentException("the circuit has more than " + MOST_STEPS + " operations on bits");
        }
    }

    private Variable variable(String name, double lower, double upper) {
        if (model.variables().size() == MOST_VARIABLES) {
            throw new IllegalArgumentException("the circuit needs more than " + MOST_VARIABLES + " variables");
        }
        return model.integer(name, lower, upper);
    }
}
