package org.cinch.mip.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cinch.mip.constraint.Piecewise;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.state.Side;

/**
 * A piecewise-linear function. A side that is convex takes a row for each piece. Otherwise each piece gets a column for
 * how far the argument has gone along it, and binaries keep those in order: the incremental formulation, whose LP has
 * only whole vertices (Markowitz and Manne 1957; Padberg 2000). A bend that is convex for the side needs no binary.
 */
final class Pieces implements GraphConstraint {
    private final FunctionRows formulation;
    private final Variable result;
    private final LinearExpression argument;
    private final List<Piece> all;
    private final Range domain;

    Pieces(FunctionRows formulation, Piecewise function) {
        this.formulation = formulation;
        result = function.result();
        argument = function.argument();
        all = Piece.allOf(function);
        domain = new Range(all.get(0).from(), all.get(all.size() - 1).to());
    }

    @Override
    public Variable result() {
        return result;
    }

    @Override
    public List<LinearExpression> operands() {
        return List.of(argument);
    }

    @Override
    public Range range() {
        DoubleSummaryStatistics values = reachable().stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.firstValue(), piece.lastValue()))
                .summaryStatistics();
        return new Range(values.getMin(), values.getMax());
    }

    @Override
    public boolean isIntegral() {
        return false;
    }

    @Override
    public double value(Assignment values, Side end) {
        double x = argument.value(values);
        double value = Double.NaN;
        for (Piece piece : all) {
            if (piece.isJump()
                    && Math.abs(x - piece.from()) <= values.tolerances().feasibility()) {
                return end.sign() * Math.min(end.sign() * piece.firstValue(), end.sign() * piece.lastValue());
            }
            if (Double.isNaN(value) || x >= piece.from()) {
                value = piece.isJump() ? piece.lastValue() : piece.lineAt(x);
            }
        }
        return value;
    }

    @Override
    public void formulate(Set<Side> sides) {
        List<Piece> pieces = reachable();
        List<Integer> breaks = IntStream.range(1, pieces.size())
                .filter(index -> needsBinary(pieces.get(index - 1), pieces.get(index), sides))
                .boxed()
                .toList();
        if (!sides.isEmpty() && (!breaks.isEmpty() || pieces.get(0).isJump())) {
            addIncrements(pieces, breaks, sides);
            return;
        }
        if (!domain.equals(Range.ALL)) {
            formulation.sum(argument).between(domain.lower(), domain.upper());
        }
        for (Side side : sides) {
            for (Piece piece : pieces) {
                formulation
                        .sum(LinearExpression.term(1, result).minus(argument.times(piece.rise())))
                        .bound(side, piece.lineAt(0));
            }
        }
    }

    /**
     * The pieces, cut to the argument's bounds. There is at least one, so that a row can say that it is out of reach.
     */
    private List<Piece> reachable() {
        Range range = formulation.range(argument);
        double lower = Math.max(domain.lower(), Math.min(range.lower(), domain.upper()));
        double upper = Math.max(domain.lower(), Math.min(range.upper(), domain.upper()));
        List<Piece> pieces = new ArrayList<>();
        Piece touched = all.get(0);
        for (Piece piece : all) {
            Piece cut =
                    new Piece(Math.max(lower, piece.from()), Math.min(upper, piece.to()), piece.left(), piece.right());
            if (piece.isJump() ? cut.from() <= cut.to() + Tolerances.EPSILON : cut.from() < cut.to()) {
                pieces.add(piece.isJump() ? piece : cut);
            }
            touched = cut.from() <= cut.to() ? cut : touched;
        }
        return pieces.isEmpty() ? List.of(touched) : pieces;
    }

    private static boolean needsBinary(Piece before, Piece after, Set<Side> sides) {
        return before.isJump()
                || after.isJump()
                || sides.stream().anyMatch(side -> side.sign() * (after.rise() - before.rise()) < 0);
    }

    /** The steps start at the end of the first piece, and go back along that one, since it may have no start. */
    private void addIncrements(List<Piece> pieces, List<Integer> breaks, Set<Side> sides) {
        FunctionRows.Sum run = formulation.sum(argument);
        FunctionRows.Sum rise = formulation.sum(LinearExpression.term(1, result));
        int[] steps = new int[pieces.size()];
        for (int index = 0; index < steps.length; index++) {
            Piece piece = pieces.get(index);
            int place = index;
            steps[index] = formulation.addColumn(
                    result.name() + "_step" + index,
                    piece.length(),
                    piece.isJump(),
                    values -> steps(pieces, place, values));
            run.plus(index == 0 ? piece.run() : -piece.run(), steps[index]);
            rise.plus(index == 0 ? piece.rise() : -piece.rise(), steps[index]);
        }
        Piece first = pieces.get(0);
        run.between(first.to(), first.to());
        rise.between(
                sides.contains(Side.LOWER) ? first.lastValue() : Double.NEGATIVE_INFINITY,
                sides.contains(Side.UPPER) ? first.lastValue() : Double.POSITIVE_INFINITY);
        for (int rank = 0; rank < breaks.size(); rank++) {
            int next = breaks.get(rank);
            int passed = formulation.addColumn(
                    result.name() + "_past" + next, 1, true, values -> locate(pieces, values) >= next ? 1 : 0);
            for (int index = rank == 0 ? 0 : breaks.get(rank - 1); index < next; index++) {
                if (index == 0) {
                    formulation.zeroIf(passed, true, steps[0]);
                } else {
                    formulation
                            .sum()
                            .plus(1, steps[index])
                            .plus(-pieces.get(index).length(), passed)
                            .bound(Side.LOWER, 0);
                }
            }
            for (int index = next; index < (rank + 1 < breaks.size() ? breaks.get(rank + 1) : steps.length); index++) {
                formulation.zeroIf(passed, false, steps[index]);
            }
        }
    }

    private double steps(List<Piece> pieces, int index, Assignment values) {
        Piece piece = pieces.get(index);
        int current = locate(pieces, values);
        if (current != index) {
            return index > 0 && index < current ? piece.length() : 0;
        }
        double x = argument.value(values);
        return index == 0 ? piece.stepsAfter(x, values.value(result)) : piece.stepsTo(x, values.value(result));
    }

    private int locate(List<Piece> pieces, Assignment values) {
        double x = argument.value(values);
        double y = values.value(result);
        return IntStream.range(0, pieces.size())
                .boxed()
                .min(Comparator.comparingDouble(index -> pieces.get(index).distance(x, y)))
                .orElseThrow();
    }
}
