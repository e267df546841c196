package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.problem.Implication;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.api.map.primitive.MutableIntObjectMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Rows {@code rest + weight * literal <= limit} with the same rest each bound that rest when their literal is true. If
 * the literals exclude each other, one row says all of that, and is stronger in the LP: {@code rest + sum of gain *
 * literal <= least limit}, where a gain is the distance from the least limit down to that literal's bound.
 */
final class RowMerging implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 30;
    private static final long WORK_PER_KEY = 10;

    /** The difference of larger numbers would be too inexact for a coefficient. */
    private static final double LARGEST_NUMBER = 1e7;

    private final Presolving presolving;
    private final Inequality inequality;

    /** The row and the literal of each term that has been hashed. */
    private final IntArrayList termRows = new IntArrayList();

    private final IntArrayList termLiterals = new IntArrayList();

    RowMerging(Presolving presolving) {
        this.presolving = presolving;
        inequality = new Inequality(presolving);
    }

    @Override
    public void presolve() {
        List<IntList> families = families();
        if (families.isEmpty()) {
            return;
        }
        // A row belongs to a family for each of its binaries, and can be merged in only one.
        families.sort((first, second) -> Integer.compare(second.size(), first.size()));
        Cliques cliques = presolving.findCliques();
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        CliquePartition partition = new CliquePartition(presolving, cliques, allowance);
        BitSet merged = new BitSet();
        for (int rank = 0; rank < families.size() && allowance.lasts(); rank++) {
            MutableIntObjectMap<Member> members = members(families.get(rank), merged, allowance);
            if (members.size() > 1) {
                for (IntList set : partition.of(members.keySet().toSortedArray())) {
                    List<Member> chosen = new ArrayList<>();
                    set.each(literal -> chosen.add(members.get(literal)));
                    chosen.forEach(member -> merged.set(member.row().index()));
                    allowance.extend(100L * chosen.size() * chosen.get(0).row().size());
                    merge(chosen);
                }
            }
        }
    }

    /** The groups of terms whose rows have the same hash without them. Packings are left to clique merging. */
    private List<IntList> families() {
        termRows.clear();
        termLiterals.clear();
        LongArrayList hashed = new LongArrayList();
        for (MatrixRow row : presolving.rows()) {
            Side side = Inequality.onlySide(row);
            if (side != null && row.size() > 1 && Packings.side(row) == null) {
                hashTerms(row, side, hashed);
            }
        }
        long[] keys = hashed.toArray();
        int count = Parallels.dropUnique(keys, keys.length);
        presolving.effort().charge(2L * keys.length + WORK_PER_KEY * count);
        Arrays.sort(keys, 0, count);
        List<IntList> families = new ArrayList<>();
        for (int first = 0, end = 0; first < count; first = end) {
            IntArrayList family = new IntArrayList(2);
            while (end < count && keys[end] >> Integer.SIZE == keys[first] >> Integer.SIZE) {
                family.add((int) keys[end++]);
            }
            if (family.size() > 1) {
                families.add(family);
            }
        }
        return families;
    }

    private void hashTerms(MatrixRow row, Side side, LongArrayList keys) {
        long whole = 0;
        for (int position = 0; position < row.size(); position++) {
            whole += hash(row, position, side);
        }
        for (int position = 0; position < row.size(); position++) {
            if (row.column(position).isBinary()) {
                keys.add((whole - hash(row, position, side)) >> Integer.SIZE << Integer.SIZE | termRows.size());
                termRows.add(row.index());
                termLiterals.add(Packings.literal(row, position, side));
            }
        }
    }

    private static long hash(MatrixRow row, int position, Side side) {
        return Parallels.hash(row.column(position).index(), side.sign() * row.coefficient(position));
    }

    /** By literal, the rows of a family that are still as they were, and have the very same rest as the first. */
    private MutableIntObjectMap<Member> members(IntList family, BitSet merged, Allowance allowance) {
        MutableIntObjectMap<Member> members = new IntObjectHashMap<>();
        int size = 0;
        for (int rank = 0; rank < family.size(); rank++) {
            MatrixRow row = presolving.rows().get(termRows.get(family.get(rank)));
            int literal = termLiterals.get(family.get(rank));
            Side side = Inequality.onlySide(row);
            if (side == null || merged.get(row.index())) {
                continue;
            }
            allowance.spend(WORK_PER_KEY + 2L * row.size());
            if (size == 0) {
                size = row.size();
                inequality.load(row, side);
                inequality.add(literal, -inequality.weight(literal));
            }
            Member member = row.size() == size ? member(row, side, literal) : null;
            if (member != null) {
                members.getIfAbsentPut(literal, member);
            }
        }
        return members;
    }

    /** Null unless the rest is the loaded one, and the numbers are modest. */
    private @Nullable Member member(MatrixRow row, Side side, int literal) {
        double weight = 0;
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position).index();
            double coefficient = -side.sign() * row.coefficient(position);
            if (column == Literals.variable(literal)) {
                weight = Math.abs(coefficient);
            } else if (coefficient != inequality.weight(Literals.of(column, true))) {
                return null;
            }
        }
        double limit = -side.sign() * row.side(side) + (Literals.isPositive(literal) ? 0 : weight);
        return weight >= CoefficientTightening.LEAST_EXCESS && Math.max(weight, Math.abs(limit)) <= LARGEST_NUMBER
                ? new Member(row, side, literal, weight, limit)
                : null;
    }

    private void merge(List<Member> members) {
        Member tightest = members.get(0);
        for (Member member : members) {
            tightest = member.limit() < tightest.limit() ? member : tightest;
        }
        inequality.load(tightest.row(), tightest.side());
        List<Member> absorbed = new ArrayList<>();
        double error = 0;
        for (Member member : members) {
            double gain = member.weight() - (member.limit() - tightest.limit());
            if (!member.equals(tightest) && (gain <= 0 || gain >= CoefficientTightening.LEAST_EXCESS)) {
                inequality.add(member.literal(), Math.max(0, gain));
                error = Math.max(error, member.error() + tightest.error());
                absorbed.add(member);
            }
        }
        if (!absorbed.isEmpty()) {
            keepVariableBound(tightest);
            for (Member member : absorbed) {
                keepVariableBound(member);
                presolving.reductions().remove(member.row());
            }
            inequality.addError(error);
            inequality.store();
        }
    }

    /** Separators look for variable bounds among the rows with two terms and the implications. */
    private void keepVariableBound(Member member) {
        MatrixRow row = member.row();
        int binary = Literals.variable(member.literal());
        if (row.size() == 2) {
            int position = row.column(0).index() == binary ? 1 : 0;
            double coefficient = -member.side().sign() * row.coefficient(position);
            double value = (member.limit() - member.weight() + member.error()) / coefficient;
            BoundChange bound = new BoundChange(row.column(position).index(), Side.minimizing(-coefficient), value);
            if (value == 0 || Math.abs(coefficient) == 1) {
                presolving.reductions().add(new Implication(binary, Literals.isPositive(member.literal()), bound));
            }
        }
    }

    private record Member(MatrixRow row, Side side, int literal, double weight, double limit) {
        /** The rounding error of the bound that the literal puts on the rest. */
        double error() {
            boolean exact = Divisors.isExact(weight) && Divisors.isExact(limit);
            return row.roundingError() + (exact ? 0 : 4 * Math.ulp(Math.max(weight, Math.abs(limit))));
        }
    }
}
