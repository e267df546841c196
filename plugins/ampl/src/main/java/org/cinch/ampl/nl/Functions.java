package org.cinch.ampl.nl;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** The rows or the objectives of a file. Each is the sum of a formula and a linear part, which come separately. */
public final class Functions {
    final IntObjectHashMap<NlExpression> formulas = new IntObjectHashMap<>();
    final IntObjectHashMap<LinearEntries> linearParts = new IntObjectHashMap<>();
    long entryCount;

    Functions() {}

    public NlExpression formula(int index) {
        return formulas.get(index);
    }

    public LinearEntries linearPart(int index) {
        return linearParts.getIfAbsent(index, LinearEntries::new);
    }

    /** Refuses a function whose coefficients would have to be computed, which is done in doubles. */
    void requireLinearParts(TextSource source) throws InputException {
        for (int index = 0; index < formulas.size(); index++) {
            IntArrayList variables = linearPart(index).variables();
            if (!(formula(index).tree() instanceof ExpressionNode.Constant)
                    || variables.toSet().size() < variables.size()) {
                throw source.error(
                        formula(index).line(), "only a constant and one term for each variable can be read exactly");
            }
        }
    }
}
