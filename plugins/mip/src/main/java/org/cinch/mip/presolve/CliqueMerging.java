package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Extends each packing row by literals that exclude all of its own, and removes the packing rows that it then contains.
 * Where one of a row's literals must be true, such a literal is false instead.
 */
final class CliqueMerging implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 50;
    private static final long WORK_PER_REMOVED_ENTRY = 100;

    private final Presolving presolving;
    private final Inequality inequality;
    private final int[] literalSeen;
    private int visit;

    /** How many entries extensions may still add, beyond those that removals have saved. */
    private long growth;

    CliqueMerging(Presolving presolving) {
        this.presolving = presolving;
        inequality = new Inequality(presolving);
        literalSeen = new int[2 * presolving.columns().size()];
        growth = presolving.nonzeros() / 4L + 10;
    }

    @Override
    public void presolve() {
        List<MatrixRow> packings = new ArrayList<>();
        for (MatrixRow row : presolving.rows()) {
            if (Packings.side(row) != null) {
                packings.add(row);
            }
        }
        if (packings.isEmpty()) {
            return;
        }
        Cliques cliques = presolving.findCliques();
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        int[] hits = new int[presolving.rows().size()];
        for (MatrixRow row : packings) {
            Side side = Packings.side(row);
            if (side != null && allowance.lasts()) {
                extend(row, side, cliques, allowance);
                // What a pair contains is parallel to it.
                if (row.size() > 2) {
                    removeContained(row, side, hits, allowance);
                }
            }
        }
    }

    private void extend(MatrixRow row, Side side, Cliques cliques, Allowance allowance) {
        IntArrayList members = IntArrayList.newListWith(Packings.literals(row, side));
        IntArrayList candidates = candidates(members, cliques, allowance);
        boolean partitions = row.isEquation();
        for (int rank = 0; rank < candidates.size() && allowance.lasts(); rank++) {
            int candidate = candidates.get(rank);
            MatrixColumn column = presolving.columns().get(Literals.variable(candidate));
            if (column.isBinary() && CliquePartition.excludesAll(candidate, members, cliques, allowance)) {
                if (partitions) {
                    presolving.reductions().fix(column, Literals.isPositive(candidate) ? 0 : 1);
                } else if (growth > 0 && !row.has(side.opposite())) {
                    members.add(candidate);
                    growth--;
                }
            }
        }
        if (members.size() > row.size()) {
            inequality.load(row, side);
            for (int rank = row.size(); rank < members.size(); rank++) {
                inequality.add(members.get(rank), 1);
            }
            inequality.store();
        }
    }

    /** The neighbours of the member that is in the fewest cliques, with one literal for each variable. */
    private IntArrayList candidates(IntArrayList members, Cliques cliques, Allowance allowance) {
        visit++;
        int rarest = members.getFirst();
        for (int rank = 0; rank < members.size(); rank++) {
            int member = members.get(rank);
            markVariable(member);
            rarest = cliques.countWith(member) < cliques.countWith(rarest) ? member : rarest;
        }
        IntArrayList candidates = new IntArrayList();
        for (int rank = 0; rank < cliques.countWith(rarest); rank++) {
            int clique = cliques.cliqueWith(rarest, rank);
            allowance.spend(cliques.size(clique));
            for (int position = 0; position < cliques.size(clique); position++) {
                int literal = cliques.literal(clique, position);
                if (literalSeen[literal] != visit) {
                    markVariable(literal);
                    candidates.add(literal);
                }
            }
        }
        return candidates;
    }

    private void markVariable(int literal) {
        literalSeen[literal] = visit;
        literalSeen[Literals.negation(literal)] = visit;
    }

    /** A contained row has at least two of the columns, so the longest need not be searched. */
    private void removeContained(MatrixRow row, Side side, int[] hits, Allowance allowance) {
        visit++;
        int longest = 0;
        for (int position = 0; position < row.size(); position++) {
            literalSeen[Packings.literal(row, position, side)] = visit;
            longest = row.column(position).size() > row.column(longest).size() ? position : longest;
        }
        List<MatrixRow> met = new ArrayList<>();
        for (int position = 0; position < row.size(); position++) {
            MatrixColumn column = row.column(position);
            int entries = position == longest ? 0 : column.size();
            allowance.spend(3L * entries);
            for (int entry = 0; entry < entries; entry++) {
                MatrixRow other = column.row(entry);
                if (other.size() <= row.size() && hits[other.index()]++ == 0) {
                    met.add(other);
                }
            }
        }
        for (MatrixRow other : met) {
            if (hits[other.index()] >= other.size() - 1 && !other.equals(row) && isSeenPacking(other, allowance)) {
                growth += other.size();
                allowance.extend(WORK_PER_REMOVED_ENTRY * other.size());
                presolving.reductions().remove(other);
            }
            hits[other.index()] = 0;
        }
    }

    private boolean isSeenPacking(MatrixRow row, Allowance allowance) {
        Side side = Inequality.onlySide(row);
        allowance.spend(row.size());
        for (int position = 0; position < row.size(); position++) {
            if (side == null || literalSeen[Packings.literal(row, position, side)] != visit) {
                return false;
            }
        }
        return Packings.side(row) != null;
    }
}
