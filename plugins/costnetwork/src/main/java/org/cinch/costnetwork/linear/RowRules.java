package org.cinch.costnetwork.linear;

import static org.cinch.costnetwork.linear.LinearDual.end;

import java.util.Arrays;
import org.cinch.costnetwork.ascent.CostRange;
import org.cinch.costnetwork.ascent.Facts;
import org.cinch.costnetwork.ascent.LineSearch;
import org.cinch.costnetwork.ascent.Rules;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.SparseVector;
import org.cinch.problem.Problem;

/**
 * Bounds and activity propagation (Dlask and Werner, section 3). A column with a reduced cost is assumed to be at its
 * cheaper bound, and a row with a multiplier must be tight. A constraint is half a row: {@code 2i} keeps row {@code i}
 * from below, and {@code 2i + 1} from above. It tightens bounds by its slack, and with none it fixes all its columns.
 */
final class RowRules implements Rules {
    /** The violation that counts as a contradiction, and the share of the activity's terms that counts as no slack. */
    private static final double VIOLATION = 1e-6;

    private static final double NOISE = 1e-12;

    /** A tightening must leave no more than this share of a column's range. */
    private static final double WORTHWHILE = 0.9;

    /** Stands in for an infinite bound in guessing how high the objective can be. */
    private static final double FAR = 1e9;

    private final LinearDual dual;
    private final Problem problem;
    private final Row[] rows;
    private final SparseMatrix columns;
    private final double[] multipliers;
    private final double[] reducedCosts;
    private final double[] rowScales;
    private final Facts facts;
    private final LayeredBox bounds;

    /** By constraint: whether it may be the cause of a fact. */
    private final boolean[] used;

    private final SparseVector multiplierRates;

    /** How fast the reduced costs fall along the certificate. */
    private final SparseVector columnRates;

    private double threshold;

    RowRules(LinearDual dual) {
        this.dual = dual;
        problem = dual.problem;
        rows = problem.rows().toArray(Row[]::new);
        columns = problem.matrixByColumn();
        multipliers = dual.multipliers;
        reducedCosts = new double[problem.columnCount()];
        rowScales = new double[rows.length];
        for (int entry = 0; entry < columns.entryCount(); entry++) {
            rowScales[columns.index(entry)] = Math.max(rowScales[columns.index(entry)], Math.abs(columns.value(entry)));
        }
        facts = new Facts(LayeredBox.LAYERS * dual.box.length, 2 * rows.length);
        bounds = new LayeredBox(dual.box, facts);
        used = new boolean[2 * rows.length];
        multiplierRates = new SparseVector(rows.length);
        columnRates = new SparseVector(problem.columnCount());
    }

    @Override
    public Scale scale() {
        CostRange range = new CostRange();
        double ceiling = problem.offset();
        for (int column = 0; column < reducedCosts.length; column++) {
            double cost = problem.cost(column);
            range.include(cost);
            double reach = dual.box[end(column, cost)];
            ceiling += Math.abs(cost) * (Double.isFinite(reach) ? reach : FAR);
        }
        long size = 1L + columns.entryCount() + rows.length + reducedCosts.length;
        return new Scale(size, range, ceiling + NOISE * Math.abs(ceiling) + range.largest(), false);
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public void assume(double newThreshold) {
        threshold = newThreshold;
        bounds.reset();
        Arrays.fill(used, false);
        for (int column = 0; column < reducedCosts.length; column++) {
            double reducedCost = problem.cost(column);
            for (int entry = columns.start(column); entry < columns.end(column); entry++) {
                reducedCost -= multipliers[columns.index(entry)] * columns.value(entry);
            }
            setReducedCost(column, reducedCost);
            if (isPressed(column)) {
                bounds.assume(end(column, reducedCosts[column]));
            }
        }
    }

    @Override
    public boolean propagate(int constraint) {
        double side = side(constraint);
        if (side == Double.NEGATIVE_INFINITY) {
            return true;
        }
        Row row = rows[constraint >> 1];
        int sign = sign(constraint);
        double slack = -side;
        double magnitude = Math.abs(side);
        double widest = 0;
        int infiniteCount = 0;
        for (int position = 0; position < row.size(); position++) {
            int end = end(row.column(position), sign * row.coefficient(position));
            double weight = Math.abs(row.coefficient(position));
            double term = weight * bounds.reach(end);
            infiniteCount += Double.isInfinite(term) ? 1 : 0;
            slack += Double.isInfinite(term) ? 0 : term;
            magnitude += Double.isInfinite(term) ? 0 : Math.abs(term);
            widest = Math.max(widest, weight * (bounds.reach(end) + bounds.reach(end ^ 1)));
        }
        facts.charge(1 + row.size());
        if (infiniteCount == 0 && slack < -VIOLATION - NOISE * magnitude) {
            multiplierRates.clear();
            columnRates.clear();
            addToCertificate(constraint >> 1, sign);
            return false;
        }
        if (infiniteCount == 1 || (infiniteCount == 0 && widest > 0 && slack < WORTHWHILE * widest)) {
            tighten(constraint, infiniteCount == 0 && slack <= NOISE * magnitude ? 0 : slack, infiniteCount == 1);
        }
        return true;
    }

    @Override
    public void resolve(int fact) {
        int end = LayeredBox.endOf(fact);
        double rate = columnRates.get(end >> 1);
        if (rate != 0 && end(end >> 1, rate) == end) {
            int index = facts.cause(fact) >> 1;
            int position = 0;
            while (rows[index].column(position) != end >> 1) {
                position++;
            }
            addToCertificate(index, -rate / rows[index].coefficient(position));
        }
    }

    @Override
    public void measure(LineSearch line) {
        for (int position = 0; position < multiplierRates.size(); position++) {
            int index = multiplierRates.index(position);
            measureTerm(line, multipliers[index], multiplierRates.get(index), rows[index].lower(), rows[index].upper());
        }
        for (int position = 0; position < columnRates.size(); position++) {
            int column = columnRates.index(position);
            double lower = -dual.box[2 * column];
            measureTerm(line, reducedCosts[column], -columnRates.get(column), lower, dual.box[2 * column + 1]);
        }
    }

    @Override
    public void move(double step) {
        for (int position = 0; position < multiplierRates.size(); position++) {
            int index = multiplierRates.index(position);
            double below = side(2 * index);
            double above = side(2 * index + 1);
            double multiplier = cancelling(multipliers[index], step * multiplierRates.get(index));
            multipliers[index] =
                    Double.isInfinite(multiplier > 0 ? rows[index].lower() : rows[index].upper()) ? 0 : multiplier;
            reviewSide(2 * index, below);
            reviewSide(2 * index + 1, above);
        }
        for (int position = 0; position < columnRates.size(); position++) {
            int column = columnRates.index(position);
            setReducedCost(column, cancelling(reducedCosts[column], -step * columnRates.get(column)));
            int end = end(column, reducedCosts[column]);
            if (isPressed(column) ? !bounds.isAssumed(end) : bounds.isAssumed(end) || bounds.isAssumed(end ^ 1)) {
                bounds.retractAll(end);
                bounds.retractAll(end ^ 1);
                if (isPressed(column)) {
                    bounds.assume(end);
                    announce(end);
                }
            }
        }
    }

    @Override
    public void withdraw(int fact) {
        int end = LayeredBox.endOf(fact);
        for (int entry = columns.start(end >> 1); entry < columns.end(end >> 1); entry++) {
            int reader = readerOf(end, entry);
            retractConsequences(reader);
            facts.wake(reader ^ 1);
        }
        facts.charge(1 + columns.size(end >> 1));
    }

    @Override
    public double certify() {
        return dual.certify();
    }

    /** The term {@code value * lower} for a positive value and {@code value * upper} for a negative one. */
    private static void measureTerm(LineSearch line, double value, double rate, double lower, double upper) {
        if (rate != 0) {
            line.slope(rate * (value > 0 || (value == 0 && rate > 0) ? lower : upper));
            if (value * rate < 0) {
                line.kink(-value / rate, Math.abs(rate) * (upper - lower));
            }
        }
    }

    private void tighten(int constraint, double slack, boolean onlyInfinite) {
        Row row = rows[constraint >> 1];
        for (int position = 0; position < row.size(); position++) {
            int end = end(row.column(position), sign(constraint) * row.coefficient(position));
            double reach = bounds.reach(end);
            double room = slack / Math.abs(row.coefficient(position));
            double opposite = bounds.reach(end ^ 1);
            boolean worthwhile = onlyInfinite
                    ? Double.isInfinite(reach)
                            && room < opposite - (Double.isFinite(opposite) ? VIOLATION * (1 + Math.abs(opposite)) : 0)
                    : room < WORTHWHILE * (reach + opposite);
            if (worthwhile && bounds.hasRoom(end ^ 1, !onlyInfinite && slack == 0)) {
                bounds.derive(end ^ 1, onlyInfinite ? room : room - reach, constraint);
                used[constraint] = true;
                announce(end ^ 1);
            }
        }
        facts.charge(row.size());
    }

    /** The least that the signed activity may be. */
    private double side(int constraint) {
        int index = constraint >> 1;
        boolean pinned = sign(constraint) * multipliers[index] * rowScales[index] < -threshold;
        return sign(constraint) * (pinned == (sign(constraint) > 0) ? rows[index].upper() : rows[index].lower());
    }

    private void reviewSide(int constraint, double before) {
        if (side(constraint) < before) {
            retractConsequences(constraint);
        } else if (side(constraint) > before) {
            facts.wake(constraint);
        }
    }

    private void retractConsequences(int constraint) {
        if (used[constraint]) {
            used[constraint] = false;
            Row row = rows[constraint >> 1];
            for (int position = 0; position < row.size(); position++) {
                bounds.retractDerivedBy(
                        end(row.column(position), -sign(constraint) * row.coefficient(position)), constraint);
            }
            facts.charge(row.size());
        }
    }

    private void announce(int end) {
        for (int entry = columns.start(end >> 1); entry < columns.end(end >> 1); entry++) {
            facts.wake(readerOf(end, entry));
        }
        facts.charge(1 + columns.size(end >> 1));
    }

    /** The half of an entry's row whose slack depends on an end of the entry's column. */
    private int readerOf(int end, int entry) {
        return 2 * columns.index(entry) + (end(end >> 1, columns.value(entry)) == end ? 0 : 1);
    }

    private void addToCertificate(int index, double rate) {
        multiplierRates.add(index, rate);
        Row row = rows[index];
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            double before = columnRates.get(column);
            double term = rate * row.coefficient(position);
            columnRates.add(column, cancelling(before, term) == 0 ? -before : term);
            if (columnRates.get(column) != 0) {
                bounds.blame(end(column, columnRates.get(column)));
            }
        }
        facts.charge(3L * row.size());
    }

    /** A reduced cost that points to an infinite bound can only be a rounding error. */
    private void setReducedCost(int column, double reducedCost) {
        reducedCosts[column] = Double.isInfinite(dual.box[end(column, -reducedCost)]) ? 0 : reducedCost;
    }

    private boolean isPressed(int column) {
        return Math.abs(reducedCosts[column]) > threshold && dual.box[2 * column] + dual.box[2 * column + 1] > 0;
    }

    private static double cancelling(double first, double second) {
        return Math.abs(first + second) <= 4 * Math.ulp(first) ? 0 : first + second;
    }

    private static int sign(int constraint) {
        return 1 - 2 * (constraint & 1);
    }
}
