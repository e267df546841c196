package org.cinch.flatzinc.translation;

import java.util.List;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Expression.Constant;
import org.cinch.flatzinc.syntax.Expression.Scalar;
import org.cinch.flatzinc.syntax.Expression.Unknown;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.format.InputException;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds the variables that differ only by a sign and a whole offset, so that one variable of the model can stand for
 * all of them. That makes {@code bool2int}, {@code bool_not}, {@code int_eq} and shifted indices free. It is a
 * union-find structure whose edges carry the relation {@code child = sign * parent + offset}.
 */
final class Aliases {
    /** Keeps the sums of offsets far within the exact range. */
    private static final double LARGEST_OFFSET = 1e9;

    private final List<Unknown> unknowns;
    private final int[] parents;
    private final double[] signs;
    private final double[] offsets;
    private final IntArrayList path = new IntArrayList();

    Aliases(List<Unknown> unknowns) {
        this.unknowns = unknowns;
        parents = new int[unknowns.size()];
        signs = new double[parents.length];
        offsets = new double[parents.length];
        for (int index = 0; index < parents.length; index++) {
            parents[index] = index;
            signs[index] = 1;
        }
    }

    /** Returns whether a constraint says no more than that two variables are aliases, which they then are. */
    boolean absorb(Call call) throws InputException {
        return switch (call.name()) {
            case "bool_eq" -> mergeArguments(call, Type.BOOL, Type.BOOL, 1, 0);
            case "bool2int" -> mergeArguments(call, Type.BOOL, Type.INT, 1, 0);
            case "int_eq" -> mergeArguments(call, Type.INT, Type.INT, 1, 0);
            case "int2float" -> mergeArguments(call, Type.INT, Type.FLOAT, 1, 0);
            case "float_eq" -> mergeArguments(call, Type.FLOAT, Type.FLOAT, 1, 0);
            case "bool_not", "bool_xor" -> mergeArguments(call, Type.BOOL, Type.BOOL, -1, 1);
            case "int_lin_eq" -> call.size() == 3 && mergeTerms(call);
            default -> false;
        };
    }

    private boolean mergeArguments(Call call, Type first, Type second, double sign, double offset)
            throws InputException {
        return call.size() == 2 && merge(call.scalar(0, first), sign, call.scalar(1, second), offset);
    }

    private boolean mergeTerms(Call call) throws InputException {
        call.requireSameLength(0, 1);
        double[] coefficients = call.constants(0, Type.INT);
        if (coefficients.length != 2 || Math.abs(coefficients[0]) != 1 || Math.abs(coefficients[1]) != 1) {
            return false;
        }
        List<Scalar> terms = call.scalars(1, Type.INT);
        return call.scalar(2, Type.INT) instanceof Constant side
                && merge(
                        terms.get(0), -coefficients[0] * coefficients[1], terms.get(1), coefficients[0] * side.value());
    }

    /** Records that {@code first = sign * second + offset}, unless they are constants or related already. */
    private boolean merge(Scalar first, double sign, Scalar second, double offset) {
        if (!(first instanceof Unknown left && second instanceof Unknown right)) {
            return false;
        }
        int leftRoot = root(left.index());
        int rightRoot = root(right.index());
        double rootSign = signs[left.index()] * sign * signs[right.index()];
        double rootOffset = signs[left.index()] * (sign * offsets[right.index()] + offset - offsets[left.index()]);
        if (leftRoot == rightRoot || Math.abs(rootOffset) > LARGEST_OFFSET) {
            return false;
        }
        // The narrowest type stands for all, so a truth value stays a binary. Among equals the first keeps its name.
        int order =
                unknowns.get(leftRoot).type().compareTo(unknowns.get(rightRoot).type());
        boolean keepsRight = order > 0 || (order == 0 && rightRoot < leftRoot);
        int child = keepsRight ? leftRoot : rightRoot;
        parents[child] = keepsRight ? rightRoot : leftRoot;
        signs[child] = rootSign;
        offsets[child] = keepsRight ? rootOffset : -rootSign * rootOffset;
        return true;
    }

    /** The variable that stands for another. Afterwards {@link #sign} and {@link #offset} relate the two. */
    int root(int index) {
        int root = index;
        for (; parents[root] != root; root = parents[root]) {
            path.add(root);
        }
        while (path.notEmpty()) {
            int child = path.removeAtIndex(path.size() - 1);
            offsets[child] += signs[child] * offsets[parents[child]];
            signs[child] *= signs[parents[child]];
            parents[child] = root;
        }
        return root;
    }

    double sign(int index) {
        return signs[index];
    }

    double offset(int index) {
        return offsets[index];
    }
}
