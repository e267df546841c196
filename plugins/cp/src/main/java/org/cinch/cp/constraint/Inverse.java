package org.cinch.cp.constraint;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/**
 * Two arrays of integer variables are inverse permutations: {@code forward[i] = j} exactly if {@code backward[j] = i}.
 *
 * @param forward an array whose values are indices of the other
 * @param firstForward the index of its first entry
 * @param backward the other array, of the same length
 * @param firstBackward the index of its first entry
 */
public record Inverse(List<Variable> forward, int firstForward, List<Variable> backward, int firstBackward)
        implements Constraint {
    /** Checks that the variables are integers, and the arrays of one length. */
    public Inverse {
        forward = Integers.integers(forward);
        backward = Integers.integers(backward);
        if (forward.size() != backward.size()) {
            throw new IllegalArgumentException(
                    "an array of " + forward.size() + " variables has no inverse of " + backward.size());
        }
    }

    /** The forward array, then the backward one. */
    @Override
    public List<Variable> variables() {
        List<Variable> all = new ArrayList<>(forward);
        all.addAll(backward);
        return all;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        int size = forward.size();
        for (int position = 0; position < size; position++) {
            int image = Integers.position(forward.get(position), values, firstBackward, size);
            if (image < 0 || Integers.position(backward.get(image), values, firstForward, size) != position) {
                return false;
            }
        }
        return true;
    }
}
