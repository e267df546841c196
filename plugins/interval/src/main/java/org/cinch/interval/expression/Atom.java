package org.cinch.interval.expression;

import org.cinch.interval.arithmetic.Curve;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/** What a term is a multiple of. */
sealed interface Atom {
    /** How deeply operations nest in it. */
    int depth();

    record Leaf(Variable variable) implements Atom {
        @Override
        public int depth() {
            return 0;
        }

        /** Written out, since the methods that a record is given take long to link at their first use. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Leaf leaf && variable.equals(leaf.variable);
        }

        @Override
        public int hashCode() {
            return variable.hashCode();
        }
    }

    /** Like {@link Applied}, it equals only itself: comparing would visit a shared part once for each use. */
    final class Multiplied implements Atom {
        final WeightedAtoms left;
        final WeightedAtoms right;

        Multiplied(WeightedAtoms left, WeightedAtoms right) {
            this.left = left;
            this.right = right;
        }

        @Override
        public int depth() {
            return 1 + Math.max(left.depth, right.depth);
        }
    }

    final class Applied implements Atom {
        final Curve curve;
        final WeightedAtoms argument;

        Applied(Curve curve, WeightedAtoms argument) {
            this.curve = curve;
            this.argument = argument;
        }

        @Override
        public int depth() {
            return 1 + argument.depth;
        }
    }
}
