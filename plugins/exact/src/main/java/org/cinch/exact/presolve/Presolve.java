package org.cinch.exact.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.GlobalBounds;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Premises;
import org.cinch.exact.proof.ProvedRow;
import org.cinch.exact.proof.Terms;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.cinch.rational.RationalProblem;
import org.cinch.search.Effort;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Makes the problem that is searched. It keeps all columns, so that its solutions are the model's. The LP gets the
 * bounds that are deduced for integers, and those that fix a variable or replace a row. The other bounds on continuous
 * variables follow from its rows, and would only make it degenerate, so they serve proofs alone.
 */
public final class Presolve {
    private static final int MOST_ROUNDS = 8;

    /** A row on integers is given to the LP with whole coefficients if they are at most this. */
    private static final double LARGEST_WHOLE = 1e6;

    private final RationalProblem problem;
    private final GlobalBounds global;
    private final Effort effort;
    private final GlobalTightening implied;
    private final RowReductions reductions;

    /** By side and column. */
    private final Rational[][] lpBounds;

    private List<ProvedRow> rows;
    private @Nullable Claim contradiction;

    public Presolve(RationalProblem problem, Premises premises, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        global = premises.global();
        implied = new GlobalTightening(global, problem::isInteger, effort, false);
        reductions = new RowReductions(global, problem::isInteger);
        rows = premises.rows();
        lpBounds = new Rational[Side.values().length][problem.columnCount()];
        for (int column = 0; column < problem.columnCount(); column++) {
            for (Side side : Side.values()) {
                roundIfInteger(column, side);
                giveToLp(column, side);
            }
        }
        findContradiction();
    }

    /** Reduces the problem. */
    public void run() {
        boolean changed = true;
        for (int round = 0; round < MOST_ROUNDS && changed && contradiction == null && !effort.isStopped(); round++) {
            implied.propagate(
                    rows.stream().flatMap(row -> row.inequalities().stream()).toList());
            findContradiction();
            if (contradiction == null) {
                changed = reduceRows();
                findContradiction();
            }
        }
    }

    /** The absurdity, if the model has turned out to be infeasible. */
    public @Nullable Claim contradiction() {
        return contradiction;
    }

    /** The rows, in a scale that suits the LP. */
    public List<ProvedRow> rows() {
        return contradiction != null
                ? List.of()
                : rows.stream().map(this::scaled).toList();
    }

    /** A bound of the LP, which may be infinite. */
    public Rational lpBound(int column, Side side) {
        return lpBounds[side.ordinal()][column];
    }

    private void roundIfInteger(int column, Side side) {
        Bound given = global.get(column, side);
        if (given != null && problem.isInteger(column) && !given.exact().isInteger()) {
            Rational whole = GlobalTightening.inwards(given.exact(), side);
            global.tighten(column, side, whole, new Derivation.Multiple(given, Rational.ONE, true));
        }
    }

    private void giveToLp(int column, Side side) {
        lpBounds[side.ordinal()][column] = global.exact(column, side);
    }

    /** Returns whether a row has become stronger. */
    private boolean reduceRows() {
        List<ProvedRow> kept = new ArrayList<>();
        boolean changed = false;
        for (int column = 0; column < problem.columnCount(); column++) {
            updateLp(column);
        }
        for (ProvedRow row : rows) {
            ProvedRow simple = reductions.simplified(row);
            Terms terms = simple.terms();
            effort.charge(30L * terms.size());
            if (terms.size() == 1) {
                for (Inequality single : simple.inequalities()) {
                    implied.adopt(single);
                    giveToLp(terms.column(0), Side.minimizing(-single.terms().nearest(0)));
                }
                updateLp(terms.column(0));
                changed = true;
            } else {
                Inequality lower = unlessRedundant(simple.lower());
                Inequality upper = unlessRedundant(simple.upper());
                if (lower != null || upper != null) {
                    ProvedRow needed = new ProvedRow(lower, upper, simple.scale());
                    ProvedRow strong = reductions.tightened(needed);
                    changed |= !strong.equals(needed)
                            || (terms.size() == row.terms().size() && !simple.equals(row));
                    kept.add(strong);
                }
            }
        }
        rows = kept;
        return changed;
    }

    private void updateLp(int column) {
        if (problem.isInteger(column) || global.isFixed(column)) {
            giveToLp(column, Side.LOWER);
            giveToLp(column, Side.UPPER);
        }
    }

    private @Nullable Inequality unlessRedundant(@Nullable Inequality row) {
        if (row == null) {
            return null;
        }
        Terms terms = row.terms();
        RationalSum most = new RationalSum();
        for (int position = 0; position < terms.size(); position++) {
            Rational bound = lpBound(terms.column(position), Side.minimizing(-terms.nearest(position)));
            if (!bound.isFinite()) {
                return row;
            }
            most.add(terms.coefficient(position), bound);
        }
        return most.value().compareTo(row.side()) <= 0 ? null : row;
    }

    /** Looks for bounds or sides that cross, of which no LP could give a proof. */
    private void findContradiction() {
        for (int column = 0; column < problem.columnCount() && contradiction == null; column++) {
            Bound upper = global.get(column, Side.UPPER);
            if (upper != null && upper.exact().compareTo(global.exact(column, Side.LOWER)) < 0) {
                Terms alone = Terms.of(new int[] {column}, new double[] {1});
                refute(new Inequality(alone, upper.exact(), new Derivation.Multiple(upper, Rational.ONE, false)));
            }
        }
        for (ProvedRow row : rows) {
            Inequality lower = row.lower();
            Inequality upper = row.upper();
            if (lower != null && upper != null && lower.side().add(upper.side()).signum() < 0) {
                refute(lower, upper);
            }
            for (Inequality side : row.inequalities()) {
                if (side.terms().size() == 0 && side.side().signum() < 0) {
                    refute(side);
                }
            }
        }
    }

    private void refute(Inequality... sum) {
        contradiction = Claim.absurdity(Derivation.Sum.of(global.scope(), sum));
    }

    /** Whole coefficients let cuts treat a slack as an integer. Tiny ones would vanish in the LP's tolerance. */
    private ProvedRow scaled(ProvedRow row) {
        Terms terms = row.terms();
        double largest = terms.largest();
        Rational scale = row.scale();
        if (largest <= LARGEST_WHOLE && terms.isWhole(problem::isInteger)) {
            scale = Rational.ONE;
        } else if (largest < scale.doubleValue()) {
            scale = Rational.ofBinary(Math.scalb(1.0, Math.getExponent(largest)));
        }
        return new ProvedRow(row.lower(), row.upper(), scale);
    }
}
