package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;
import org.cinch.problem.Implication;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Keeps what a literal implies, for the search and for later probes. Those gain from the contrapositives, which
 * propagating the rows often can't find. All implications together are limited by the size of the matrix.
 */
final class ProbedImplications {
    /** There is room for one implication per nonzero, and for some more, which matters only in small models. */
    private static final long EXTRA_ROOM_PER_NONZERO = 3;

    private static final long MOST_EXTRA_ROOM = 20_000;

    /** An implication takes about 150 bytes with its place in the clique table, for each search that is alive. */
    private static final long MOST_ROOM = 500_000;

    /** A literal may take this many times its even share of the room that is left, since most take less. */
    private static final long MOST_SHARES = 3;

    private static final long LEAST_PER_LITERAL = 8;
    private static final long WORK_PER_IMPLICATION = 20;

    private final Presolving presolving;
    private final Search search;
    private final Domain domain;

    /** For each variable and side, the latest call that has dealt with it. */
    private final int[] lastSeen;

    private int visit;
    private long room;
    private long literalsLeft;

    ProbedImplications(Presolving presolving, Search search, int binaries) {
        this.presolving = presolving;
        this.search = search;
        domain = search.domain();
        lastSeen = new int[2 * domain.size()];
        long extra = Math.min(MOST_EXTRA_ROOM, EXTRA_ROOM_PER_NONZERO * presolving.nonzeros());
        long total = Math.min(
                MOST_ROOM, presolving.nonzeros() + (presolving.subsolver().nesting() > 0 ? 0 : extra));
        room = total - search.problem().implications().size();
        literalsLeft = 2L * binaries;
    }

    /** Makes the changes that are known to follow from a literal, and returns whether the domain has not failed. */
    boolean apply(int literal) {
        Cliques cliques = search.cliques();
        for (int rank = 0; rank < cliques.countWith(literal); rank++) {
            int clique = cliques.cliqueWith(literal, rank);
            presolving.effort().charge(cliques.size(clique));
            for (int position = 0; position < cliques.size(clique); position++) {
                int other = cliques.literal(clique, position);
                if (other != literal && !Literals.makeTrue(Literals.negation(other), domain, Reason.DECISION, 0)) {
                    return false;
                }
            }
        }
        for (BoundChange implied : search.implications().of(literal)) {
            domain.decide(implied.variable(), implied.side(), implied.value());
        }
        return !domain.isFailed();
    }

    /**
     * Keeps the changes from a position of the trail on, and returns how many. If there are too many, the last ones are
     * taken, which are the least likely to be plain from a single row.
     */
    int keep(MatrixColumn binary, int literal, int first) {
        visit++;
        if (first < domain.changeCount()) {
            skipVariableBounds(binary);
        }
        long most = Math.min(room, Math.max(LEAST_PER_LITERAL, MOST_SHARES * room / literalsLeft--));
        int kept = 0;
        for (int change = domain.changeCount() - 1; change >= first && kept < most; change--) {
            int variable = domain.changedVariable(change);
            Side side = domain.changedSide(change);
            if (lastSeen[slot(variable, side)] != visit
                    && !presolving.columns().get(variable).isRemoved()) {
                lastSeen[slot(variable, side)] = visit;
                BoundChange implied = new BoundChange(variable, side, domain.bound(variable, side));
                search.implications().add(literal, implied);
                presolving.reductions().add(new Implication(binary.index(), Literals.isPositive(literal), implied));
                kept++;
            }
        }
        presolving.effort().charge(WORK_PER_IMPLICATION * kept);
        room -= kept;
        return kept;
    }

    /** Marks the bounds that are no tighter than a row of the binary and that variable alone makes them. */
    private void skipVariableBounds(MatrixColumn binary) {
        presolving.effort().charge(binary.size());
        for (int entry = 0; entry < binary.size(); entry++) {
            MatrixRow row = binary.row(entry);
            Side side = row.size() == 2 ? Inequality.onlySide(row) : null;
            if (side != null) {
                int position = 1 - binary.positionInRow(entry);
                int variable = row.column(position).index();
                Side bound = row.sideFacing(position, side);
                double rest = row.side(side) - binary.coefficient(entry) * domain.lower(binary.index());
                double gain = bound.sign() * (domain.bound(variable, bound) - rest / row.coefficient(position));
                if (gain <= domain.leastStep(variable, bound)) {
                    lastSeen[slot(variable, bound)] = visit;
                }
            }
        }
    }

    private static int slot(int variable, Side side) {
        return 2 * variable + side.ordinal();
    }
}
