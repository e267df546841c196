package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.cp.channel.Channel;
import org.cinch.cp.clause.Clauses;
import org.cinch.cp.encoding.ValueLiterals.Cell;
import org.cinch.cp.literal.LiteralList;
import org.cinch.cp.literal.LiteralSum;
import org.cinch.model.Constraint;
import org.cinch.presolve.Reformulation;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Makes a problem of an encoding. */
final class Restatement {
    /** Up to this distance between two values, a row ties them to their literal well within the tolerances. */
    private static final double LARGEST_STEP = 1000;

    private final Encoding encoding;
    private final DraftClauses formula;
    private final Problem.Builder builder;
    private final List<Constraint> constraints;
    private final LiteralSum sum;
    private final Columns columns;
    private final Completion completion = new Completion();

    private Restatement(Encoding encoding, List<Constraint> kept) {
        this.encoding = encoding;
        formula = encoding.formula;
        builder = encoding.problem.toBuilder();
        constraints = new ArrayList<>(kept);
        constraints.addAll(encoding.onBounds);
        sum = new LiteralSum(encoding.problem.columnCount() + formula.atomCount());
        columns = new Columns(encoding, builder, sum);
    }

    /** The encoding's problem, with what it has made in place of all constraints but those that are kept. */
    static Reformulation of(Encoding encoding, List<Constraint> kept) {
        Map<ValueLiterals, List<Cell>> partitions = new LinkedHashMap<>();
        for (ValueLiterals integer : encoding.integers) {
            if (integer != null) {
                partitions.put(integer, settled(integer.partition(), encoding.formula));
                encoding.endGroup();
            }
        }
        return encoding.formula.isContradictory()
                ? Reformulation.Verdict.INFEASIBLE
                : new Restatement(encoding, kept).build(partitions);
    }

    /** Drops the cells that are ruled out. A single one that is left is true, and two are each other's negation. */
    private static List<Cell> settled(List<Cell> all, DraftClauses formula) {
        List<Cell> cells = new ArrayList<>(all);
        cells.removeIf(
                cell -> cell.literal() != Channel.NONE && formula.representative(cell.literal()) == DraftClauses.FALSE);
        if (cells.isEmpty()) {
            formula.addClause();
        } else if (cells.size() == 1 && cells.get(0).literal() != Channel.NONE) {
            formula.addClause(cells.get(0).literal());
            cells.set(0, cells.get(0).with(Channel.NONE));
        } else if (cells.size() == 2) {
            int known = cells.get(0).literal() == Channel.NONE ? 1 : 0;
            Cell other = cells.get(1 - known);
            if (cells.get(known).literal() != Channel.NONE) {
                int negation = Literals.negation(cells.get(known).literal());
                formula.equate(other.literal() == Channel.NONE ? negation : other.literal(), negation);
                cells.set(1 - known, other.with(negation));
            }
        }
        return cells;
    }

    private Reformulation build(Map<ValueLiterals, List<Cell>> partitions) {
        partitions.forEach(this::addChannel);
        for (int group = 0; group < encoding.groupEnds.size(); group++) {
            addClauses(group == 0 ? 0 : encoding.groupEnds.get(group - 1), encoding.groupEnds.get(group));
        }
        encoding.atMostOnes.forEach(this::addAtMostOne);
        for (Encoding.Pending pending : encoding.pending) {
            constraints.add(pending.constraint()
                    .apply(new LiteralList(columns.resolve(pending.literals()), columns::variable)));
        }
        columns.finish();
        return completion.reformulation(builder.setConstraints(constraints).build(), encoding.problem.columnCount());
    }

    /** A binary is its own literal, and a variable of two values is a linear function of one. */
    private void addChannel(ValueLiterals integer, List<Cell> cells) {
        int column = integer.column;
        if (encoding.isBinary(column)) {
            return;
        }
        double[] lower = new double[cells.size()];
        double[] upper = new double[cells.size()];
        int[] literals = new int[cells.size()];
        for (int position = 0; position < literals.length; position++) {
            Cell cell = cells.get(position);
            lower[position] = ValueLiterals.bound(cell.lower());
            upper[position] = ValueLiterals.bound(cell.upper());
            literals[position] = cell.literal() == Channel.NONE ? Channel.NONE : columns.resolve(cell.literal());
        }
        double span = upper[literals.length - 1] - lower[0];
        builder.setBounds(
                column,
                Math.max(encoding.problem.lower(column), lower[0]),
                Math.min(encoding.problem.upper(column), upper[literals.length - 1]));
        completion.addCells(column, lower, upper, literals);
        if (literals.length == 2
                && literals[1] != Channel.NONE
                && Arrays.equals(lower, upper)
                && span <= LARGEST_STEP) {
            builder.addRow(
                    sum.addColumn(1, column).addLiteral(-span, literals[1]).between(lower[0], lower[0]));
        } else if (literals.length > 1) {
            constraints.add(new Channel(columns.variable(column), lower, upper, literals, columns::variable));
        }
    }

    private void addClauses(int from, int to) {
        IntArrayList literals = new IntArrayList();
        IntArrayList starts = IntArrayList.newListWith(0);
        BitSet exclusive = new BitSet();
        for (int index = from; index < to; index++) {
            IntArrayList clause = formula.clause(index);
            if (clause == null) {
                continue;
            }
            int[] resolved = columns.resolve(clause);
            completion.addClause(resolved);
            if (resolved.length <= 1) {
                Arrays.stream(resolved).forEach(literal -> sum.addLiteral(1, literal));
                builder.addRow(sum.atLeast(1));
            } else {
                exclusive.set(starts.size() - 1, formula.isExclusive(index));
                literals.addAll(resolved);
                starts.add(literals.size());
            }
        }
        if (literals.notEmpty()) {
            constraints.add(
                    new Clauses(new LiteralList(literals.toArray(), columns::variable), starts.toArray(), exclusive));
        }
    }

    private void addAtMostOne(Encoding.AtMostOne row) {
        for (int literal : row.literals().toArray()) {
            if (formula.representative(literal) != DraftClauses.FALSE) {
                sum.addLiteral(1, columns.resolve(literal));
            }
        }
        builder.addRow(row.isExact() ? sum.between(1, 1) : sum.atMost(1));
    }
}
