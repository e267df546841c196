package org.cinch.cp.encoding;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.cp.registration.CpPlugins;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.plugin.Plugin;
import org.cinch.testkit.ConstraintContract;
import org.junit.jupiter.api.Nested;

/** The test kit on every constraint on values, and on what it is restated as. */
class ValueContractsTest {
    abstract static class Contract extends ConstraintContract {
        private final Kind kind;

        Contract(Kind kind) {
            this.kind = kind;
        }

        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            return kind.generate(model, Kind.repeating(model, random), random);
        }

        @Override
        protected Plugin plugin() {
            return new CpPlugins();
        }

        @Override
        protected IntStream seeds() {
            return IntStream.range(0, Integer.getInteger("seeds", 4));
        }
    }

    @Nested
    class Members extends Contract {
        Members() {
            super(Kind.MEMBER);
        }
    }

    @Nested
    class ReifiedMembers extends Contract {
        ReifiedMembers() {
            super(Kind.REIFIED_MEMBER);
        }
    }

    @Nested
    class ConstantElements extends Contract {
        ConstantElements() {
            super(Kind.CONSTANT_ELEMENT);
        }
    }

    @Nested
    class VariableElements extends Contract {
        VariableElements() {
            super(Kind.ELEMENT);
        }
    }

    @Nested
    class Tables extends Contract {
        Tables() {
            super(Kind.TABLE);
        }
    }

    @Nested
    class Automata extends Contract {
        Automata() {
            super(Kind.REGULAR);
        }
    }

    @Nested
    class Distinct extends Contract {
        Distinct() {
            super(Kind.ALL_DIFFERENT);
        }
    }

    @Nested
    class Inverses extends Contract {
        Inverses() {
            super(Kind.INVERSE);
        }
    }

    @Nested
    class Circuits extends Contract {
        Circuits() {
            super(Kind.CIRCUIT);
        }
    }

    @Nested
    class Subcircuits extends Contract {
        Subcircuits() {
            super(Kind.SUBCIRCUIT);
        }
    }

    @Nested
    class Disequalities extends Contract {
        Disequalities() {
            super(Kind.NOT_EQUAL);
        }
    }

    @Nested
    class Equations extends Contract {
        Equations() {
            super(Kind.REIFIED_EQUATION);
        }
    }
}
