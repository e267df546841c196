package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.cp.argument.Integers;
import org.cinch.cp.channel.Channel;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * One variable's domain, and the literals that constraints have asked for. Requests for single values are answered at
 * once. Those for sets wait until {@link #partition} has cut the domain at the ends of them all.
 */
final class ValueLiterals {
    final int column;

    private final DraftClauses formula;
    private final LongIntHashMap byValue = new LongIntHashMap();
    private final Map<ValueSet, Integer> bySet = new LinkedHashMap<>();
    private final Map<LongArrayList, Integer> byValues = new HashMap<>();
    private ValueSet domain;
    private long size;

    /**
     * A range of the domain.
     *
     * @param literal its literal, or {@link Channel#NONE}
     */
    record Cell(long lower, long upper, int literal) {
        Cell with(int newLiteral) {
            return new Cell(lower, upper, newLiteral);
        }
    }

    ValueLiterals(int column, long lower, long upper, DraftClauses formula) {
        this.column = column;
        this.formula = formula;
        domain = covering(lower, upper);
        size = sizeOf(domain);
    }

    /** A range, widened where an end lies beyond the exact values. */
    static ValueSet covering(long lower, long upper) {
        return ValueSet.range(
                lower < -Integers.LARGEST ? Long.MIN_VALUE : Math.min(lower, Integers.LARGEST),
                upper > Integers.LARGEST ? Long.MAX_VALUE : Math.max(upper, -Integers.LARGEST));
    }

    /** The end of a range as a variable's bound. */
    static double bound(long end) {
        return end == Long.MIN_VALUE || end == Long.MAX_VALUE
                ? Math.signum((double) end) * Double.POSITIVE_INFINITY
                : (double) end;
    }

    ValueSet domain() {
        return domain;
    }

    /** The number of values, or {@link Long#MAX_VALUE} if there is no end to them. */
    long size() {
        return size;
    }

    /** The values of a small domain, in ascending order. */
    long[] values() {
        long[] values = new long[Math.toIntExact(size)];
        int count = 0;
        for (int range = 0; range < domain.rangeCount(); range++) {
            for (long value = domain.lower(range); value <= domain.upper(range); value++) {
                values[count++] = value;
            }
        }
        return values;
    }

    void restrict(ValueSet allowed) {
        domain = domain.intersection(allowed);
        size = sizeOf(domain);
    }

    /** The number of sets that have literals of their own. */
    int setCount() {
        return bySet.size();
    }

    /** Whether most values have literals, so that the rest would add little. */
    boolean isEnumerated() {
        return byValue.size() >= size / 2;
    }

    /** The literal of taking a value. */
    int equal(long value) {
        if (!domain.contains(value)) {
            return DraftClauses.FALSE;
        }
        if (size == 1) {
            return DraftClauses.TRUE;
        }
        int literal = byValue.getIfAbsent(value, Channel.NONE);
        if (literal == Channel.NONE) {
            literal = formula.newLiteral();
            byValue.put(value, literal);
        }
        return literal;
    }

    /**
     * The literal of taking one of some values of the domain. It is tied to their literals only, so unlike {@link
     * #member} it costs nothing for the other values, and does not exclude them when it is true.
     */
    int anyOf(LongArrayList values) {
        if (values.size() == 1) {
            return equal(values.get(0));
        }
        if (values.size() >= size - 1) {
            return member(ValueSet.of(values.toArray()));
        }
        return byValues.computeIfAbsent(values, unused -> {
            int literal = formula.newLiteral();
            formula.define(literal, values.collectInt(this::equal, new IntArrayList(values.size())));
            return literal;
        });
    }

    /** The literal of taking a value of a set. */
    int member(ValueSet set) {
        ValueSet inside = domain.intersection(set);
        long insideSize = sizeOf(inside);
        if (insideSize <= 1) {
            return insideSize == 0 ? DraftClauses.FALSE : equal(inside.lower(0));
        }
        ValueSet outside = domain.intersection(set.complement());
        long outsideSize = sizeOf(outside);
        if (outsideSize <= 1) {
            return outsideSize == 0 ? DraftClauses.TRUE : Literals.negation(equal(outside.lower(0)));
        }
        Integer opposite = bySet.get(outside);
        return opposite != null
                ? Literals.negation(opposite)
                : bySet.computeIfAbsent(inside, unused -> formula.newLiteral());
    }

    /** Cuts the domain into cells, and defines the literals of the sets by theirs. There may be no more requests. */
    List<Cell> partition() {
        LongArrayList cuts = new LongArrayList();
        for (long value : byValue.keySet().toSortedArray()) {
            if (domain.contains(value)) {
                cuts.add(value);
                cuts.add(value + 1);
            } else {
                formula.equate(byValue.get(value), DraftClauses.FALSE);
            }
        }
        for (ValueSet set : bySet.keySet()) {
            for (ValueSet side : List.of(set, set.complement())) {
                for (int range = 0; range < side.rangeCount(); range++) {
                    cuts.add(side.lower(range));
                }
            }
        }
        List<Cell> cells = cellsBetween(cuts.sortThis());
        bySet.forEach((set, literal) -> define(literal, set, cells));
        return cells;
    }

    private List<Cell> cellsBetween(LongArrayList cuts) {
        List<Cell> cells = new ArrayList<>();
        int next = 0;
        for (int range = 0; range < domain.rangeCount(); range++) {
            long lower = domain.lower(range);
            for (; next < cuts.size() && cuts.get(next) <= domain.upper(range); next++) {
                if (cuts.get(next) > lower) {
                    cells.add(cell(lower, cuts.get(next) - 1));
                    lower = cuts.get(next);
                }
            }
            cells.add(cell(lower, domain.upper(range)));
        }
        return cells;
    }

    private Cell cell(long lower, long upper) {
        int literal = lower == upper ? byValue.getIfAbsent(lower, Channel.NONE) : Channel.NONE;
        return new Cell(lower, upper, literal == Channel.NONE && !bySet.isEmpty() ? formula.newLiteral() : literal);
    }

    private void define(int literal, ValueSet set, List<Cell> cells) {
        IntArrayList inside = new IntArrayList();
        IntArrayList outside = new IntArrayList();
        for (Cell cell : cells) {
            (set.contains(cell.lower) ? inside : outside).add(cell.literal);
        }
        // The channel does the rest for a literal that is a cell's.
        if (outside.size() != 1) {
            formula.define(literal, inside);
        }
        if (inside.size() != 1 || outside.size() == 1) {
            formula.define(Literals.negation(literal), outside);
        }
    }

    private static long sizeOf(ValueSet set) {
        long size = 0;
        for (int range = 0; range < set.rangeCount(); range++) {
            if (set.lower(range) == Long.MIN_VALUE || set.upper(range) == Long.MAX_VALUE) {
                return Long.MAX_VALUE;
            }
            size += set.upper(range) - set.lower(range) + 1;
        }
        return size;
    }
}
