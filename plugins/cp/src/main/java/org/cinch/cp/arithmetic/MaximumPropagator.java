package org.cinch.cp.arithmetic;

import java.util.function.Consumer;
import org.cinch.cp.signed.Signed;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;

/**
 * Propagates one {@link Maximum} to bounds consistency. No operand exceeds the result, the result exceeds not all of
 * them, and if only one can reach the result's lower bound, it must. Each deduction is explained at the very value that
 * is asked for.
 */
final class MaximumPropagator {
    /** With larger bounds, the rounding errors of a secant could matter. */
    private static final double LARGEST = 1e6;

    private final Domain domain;

    /** The signed variables of the result and of the operands, and what each operand adds to its own. */
    private final int result;

    private final int[] operands;
    private final double[] offsets;

    // The tag is the position of an operand.
    private final Reason fromOperand = this::explainResultLower;
    private final Reason fromResult = this::explainOperandUpper;
    private final Reason fromAll = this::explainResultUpper;
    private final Reason fromOthers = this::explainOperandLower;

    MaximumPropagator(Maximum maximum, int[] scope, Domain domain) {
        this.domain = domain;
        result = Signed.of(scope[0], maximum.result().sign());
        operands = new int[scope.length - 1];
        offsets = new double[operands.length];
        for (int position = 0; position < operands.length; position++) {
            Maximum.View operand = maximum.operands().get(position);
            operands[position] = Signed.of(scope[position + 1], operand.sign());
            offsets[position] = operand.offset() - maximum.result().offset();
        }
    }

    void propagate() {
        double ceiling = Signed.greatest(result, domain);
        int highest = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        double second = Double.NEGATIVE_INFINITY;
        for (int position = 0; position < operands.length; position++) {
            int operand = operands[position];
            Signed.raise(result, Signed.least(operand, domain) + offsets[position], domain, fromOperand, position);
            Signed.raise(Signed.negation(operand), offsets[position] - ceiling, domain, fromResult, position);
            double reach = Signed.greatest(operand, domain) + offsets[position];
            second = Math.max(second, Math.min(greatest, reach));
            highest = reach > greatest ? position : highest;
            greatest = Math.max(greatest, reach);
        }
        Signed.raise(Signed.negation(result), -greatest, domain, fromAll, 0);
        double floor = Signed.least(result, domain);
        if (second < floor) {
            Signed.raise(operands[highest], floor - offsets[highest], domain, fromOthers, highest);
        }
    }

    private void explainResultLower(int position, Explanation explanation) {
        Signed.require(operands[position], Signed.deduced(explanation) - offsets[position], explanation);
    }

    private void explainOperandUpper(int position, Explanation explanation) {
        Signed.require(Signed.negation(result), Signed.deduced(explanation) - offsets[position], explanation);
    }

    private void explainResultUpper(int unused, Explanation explanation) {
        requireAtMost(-Signed.deduced(explanation), -1, explanation);
    }

    /** The result must be high enough both for the deduction, and to be out of reach of the other operands. */
    private void explainOperandLower(int chosen, Explanation explanation) {
        double floor = Signed.deduced(explanation) + offsets[chosen];
        for (int position = 0; position < operands.length; position++) {
            if (position != chosen) {
                double reach = offsets[position] - Signed.least(Signed.negation(operands[position]), explanation);
                floor = Math.max(floor, reach + 1);
            }
        }
        Signed.require(result, floor, explanation);
        requireAtMost(floor - 1, chosen, explanation);
    }

    private void requireAtMost(double value, int except, Explanation explanation) {
        for (int position = 0; position < operands.length; position++) {
            if (position != except) {
                Signed.require(Signed.negation(operands[position]), offsets[position] - value, explanation);
            }
        }
    }

    /**
     * The rows of the LP. The result is at least each operand. It rises above its lower bound by no more than all
     * operands do together, and each of those rises is convex, so at most its secant.
     */
    void relax(SparseVector terms, Consumer<Row> rows) {
        for (int position = 0; position < operands.length; position++) {
            terms.clear();
            add(terms, result, 1);
            add(terms, operands[position], -1);
            rows.accept(Row.of(offsets[position], terms, Double.POSITIVE_INFINITY));
        }
        terms.clear();
        add(terms, result, 1);
        double floor = Signed.globalLeast(result, domain);
        double side = floor;
        for (int position = 0; position < operands.length; position++) {
            double least = Signed.globalLeast(operands[position], domain);
            double greatest = -Signed.globalLeast(Signed.negation(operands[position]), domain);
            double rise = Math.max(0, greatest + offsets[position] - floor);
            double firstRise = Math.max(0, least + offsets[position] - floor);
            double slope = rise > firstRise ? (rise - firstRise) / (greatest - least) : 0;
            if (!(Math.abs(least) + Math.abs(greatest) + Math.abs(floor) <= LARGEST)) {
                return;
            }
            add(terms, operands[position], -slope);
            side += firstRise - slope * least;
        }
        rows.accept(Row.of(Double.NEGATIVE_INFINITY, terms, side));
    }

    private static void add(SparseVector terms, int signed, double coefficient) {
        terms.add(Signed.variable(signed), Signed.sign(signed) * coefficient);
    }
}
