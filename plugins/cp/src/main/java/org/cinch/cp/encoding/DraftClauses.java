package org.cinch.cp.encoding;

import java.util.BitSet;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Literals that have no columns yet, packed as {@link Literals} are, with clauses over them. Literals that are found to
 * be equivalent are merged, so each class of them needs at most one column.
 */
final class DraftClauses {
    static final int TRUE = Literals.of(0, true);
    static final int FALSE = Literals.negation(TRUE);

    /** The clauses, one after another, and where each ends. */
    private final IntArrayList literals = new IntArrayList();

    private final IntArrayList ends = new IntArrayList();
    private final BitSet exclusive = new BitSet();
    /** For each atom, an older literal that is equivalent to it, or else itself. */
    private final IntArrayList parents = IntArrayList.newListWith(TRUE);

    /** For each literal, the number of the latest simplification that has met it. */
    private final IntArrayList seen = IntArrayList.newListWith(0, 0);

    private final IntArrayList scratch = new IntArrayList();
    private int simplifications;
    private boolean isContradictory;

    int newLiteral() {
        parents.add(Literals.of(parents.size(), true));
        seen.add(0);
        seen.add(0);
        return parents.getLast();
    }

    int atomCount() {
        return parents.size();
    }

    /** The oldest literal that is known to be equivalent to one. */
    int representative(int literal) {
        int current = literal;
        while (parent(current) != current) {
            int grandparent = parent(parent(current));
            parents.set(Literals.variable(current), grandparent ^ (current & 1));
            current = grandparent;
        }
        return current;
    }

    void equate(int first, int second) {
        int older = Math.min(representative(first), representative(second));
        int younger = Math.max(representative(first), representative(second));
        if (older == Literals.negation(younger)) {
            isContradictory = true;
        } else {
            parents.set(Literals.variable(younger), older ^ (younger & 1));
        }
    }

    boolean isContradictory() {
        return isContradictory;
    }

    void addClause(int... clause) {
        add(IntArrayList.newListWith(clause), false);
    }

    /** Says that a literal implies one of some others. If they are exclusive, at most one is true and only with it. */
    void addImplication(int premise, IntArrayList consequences, boolean areExclusive) {
        IntArrayList clause = new IntArrayList(consequences.size() + 1);
        clause.add(Literals.negation(premise));
        for (int position = 0; position < consequences.size(); position++) {
            clause.add(consequences.get(position));
        }
        add(clause, areExclusive);
    }

    /** Makes a literal equivalent to the disjunction of some, of which no two can be true. */
    void define(int whole, IntArrayList parts) {
        if (parts.size() == 1) {
            equate(whole, parts.get(0));
            return;
        }
        for (int position = 0; position < parts.size(); position++) {
            addClause(whole, Literals.negation(parts.get(position)));
        }
        addImplication(whole, parts, true);
    }

    int clauseCount() {
        return ends.size();
    }

    /** Whether exactly one of a clause's literals is true in every solution. */
    boolean isExclusive(int clause) {
        return exclusive.get(clause);
    }

    /** A clause by the current representatives, or null if it always holds. The list is reused. */
    @Nullable
    IntArrayList clause(int clause) {
        return simplified(literals, clause == 0 ? 0 : ends.get(clause - 1), ends.get(clause));
    }

    private void add(IntArrayList given, boolean isExclusive) {
        IntArrayList clause = simplified(given, 0, given.size());
        if (clause != null && clause.size() <= 1) {
            equate(clause.isEmpty() ? FALSE : clause.get(0), TRUE);
        } else if (clause != null) {
            if (isExclusive) {
                exclusive.set(ends.size());
            }
            for (int position = 0; position < clause.size(); position++) {
                literals.add(clause.get(position));
            }
            ends.add(literals.size());
        }
    }

    private @Nullable IntArrayList simplified(IntArrayList source, int start, int end) {
        scratch.clear();
        simplifications++;
        boolean holds = false;
        for (int position = start; position < end && !holds; position++) {
            int literal = representative(source.get(position));
            holds = literal == TRUE || seen.get(Literals.negation(literal)) == simplifications;
            if (literal != FALSE && seen.get(literal) != simplifications) {
                seen.set(literal, simplifications);
                scratch.add(literal);
            }
        }
        return holds ? null : scratch;
    }

    private int parent(int literal) {
        return parents.get(Literals.variable(literal)) ^ (literal & 1);
    }
}
