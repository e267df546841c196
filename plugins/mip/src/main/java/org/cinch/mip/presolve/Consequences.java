package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;
import org.cinch.problem.Implication;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Makes use of the bounds that follow from one literal, while a probe holds it true. */
final class Consequences {
    /** Only the last changes of a probe are looked at, which are the least likely to be plain from a single row. */
    private static final int MOST_PER_LITERAL = 24;

    private static final int LONGEST_ROW = 100;

    /** The rounding error of a larger term could pass for room in a row. */
    private static final double LARGEST_TERM = 1e8;

    /** The least share of a coefficient by which it is worth changing. */
    private static final double LEAST_GAIN = 0.01;

    private final Presolving presolving;
    private final Search search;
    private final Domain domain;
    private final Inequality inequality;
    private int room;

    Consequences(Presolving presolving, Search search) {
        this.presolving = presolving;
        this.search = search;
        domain = search.domain();
        inequality = new Inequality(presolving);
        room = presolving.nonzeros() + 1000 - search.problem().implications().size();
    }

    /** Passes on the new implications among the changes that followed the decision at a position of the trail. */
    void keepImplications(int literal, int decision) {
        int first = Math.max(decision + 1, domain.changeCount() - MOST_PER_LITERAL);
        for (int change = domain.changeCount() - 1; change >= first && room > 0; change--) {
            int variable = domain.changedVariable(change);
            Side side = domain.changedSide(change);
            BoundChange implied = new BoundChange(variable, side, domain.bound(variable, side));
            if (isNew(literal, implied)) {
                search.implications().add(literal, implied);
                presolving
                        .reductions()
                        .add(new Implication(Literals.variable(literal), Literals.isPositive(literal), implied));
                room--;
            }
        }
    }

    /** Where an inequality has room to spare whenever the literal is true, the literal's coefficient takes it up. */
    void strengthenRows(MatrixColumn binary, int literal) {
        List<MatrixRow> rows = new ArrayList<>();
        for (int entry = 0; entry < binary.size(); entry++) {
            MatrixRow row = binary.row(entry);
            Side side = Inequality.onlySide(row);
            if (side != null && row.size() <= LONGEST_ROW) {
                double least =
                        Math.max(CoefficientTightening.LEAST_EXCESS, LEAST_GAIN * Math.abs(binary.coefficient(entry)));
                if (spareRoom(row, side) >= least) {
                    rows.add(row);
                }
            }
        }
        // Storing a row moves the binary's entries, so it has had to wait.
        for (MatrixRow row : rows) {
            Side side = row.has(Side.UPPER) ? Side.UPPER : Side.LOWER;
            inequality.load(row, side);
            inequality.add(literal, spareRoom(row, side));
            inequality.store();
        }
    }

    private double spareRoom(MatrixRow row, Side side) {
        presolving.effort().charge(row.size());
        double spare = -side.sign() * row.side(side);
        if (Math.abs(spare) > LARGEST_TERM) {
            return 0;
        }
        for (int position = 0; position < row.size(); position++) {
            double term = row.coefficient(position)
                    * domain.bound(row.column(position).index(), row.sideFacing(position, side));
            if (Math.abs(term) > LARGEST_TERM) {
                return 0;
            }
            spare += side.sign() * term;
        }
        return spare;
    }

    private boolean isNew(int literal, BoundChange implied) {
        int variable = implied.variable();
        if (domain.isBinary(variable)) {
            int opposed = Literals.of(variable, implied.side() == Side.UPPER);
            presolving
                    .effort()
                    .charge(Math.min(
                            search.cliques().countWith(literal),
                            search.cliques().countWith(opposed)));
            return !search.cliques().exclude(literal, opposed);
        }
        for (BoundChange known : search.implications().of(literal)) {
            if (known.variable() == variable && known.side() == implied.side()) {
                return false;
            }
        }
        return true;
    }
}
