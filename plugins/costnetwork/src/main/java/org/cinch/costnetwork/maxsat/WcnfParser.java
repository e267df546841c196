package org.cinch.costnetwork.maxsat;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.cinch.costnetwork.reading.Costs;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.format.Words;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** One pass over one file. A clause is a weight or {@code h}, then literals, then 0; the header is optional. */
final class WcnfParser {
    /** The most that the soft weights of a model may total. Up to here, doubles count in ones. */
    private static final long LARGEST_TOTAL = 1L << 53;

    private static final int MOST_VARIABLES = 1_000_000_000;
    private static final int MOST_ENTRIES = 1_000_000_000;

    private final TextSource source;
    private final Words words;
    private final Costs costs = new Costs();
    private final IntArrayList starts = IntArrayList.newListWith(0);
    private final IntArrayList literals = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final IntArrayList clause = new IntArrayList();
    private int variableLimit = MOST_VARIABLES;
    private OptionalLong top = OptionalLong.empty();
    private int variableCount;
    private long softTotal;

    /** The line at which the soft weights pass the largest total, or 0. */
    private long lineOfExcess;

    WcnfParser(TextSource source) throws InputException {
        this.source = source;
        words = new Words(source, 'c');
    }

    WeightedClauses parse() throws InputException {
        if (words.skip("p")) {
            int clauseCount = readHeader();
            for (int read = 0; read < clauseCount; read++) {
                readClause();
            }
            if (!words.hasEnded()) {
                throw words.expected("no more than the header's " + clauseCount + " clauses");
            }
        } else if (words.hasEnded()) {
            source.warn(0, "there are no clauses");
        }
        while (!words.hasEnded()) {
            readClause();
        }
        int[] entries = literals.toArray();
        return new WeightedClauses(renumber(entries), starts.toArray(), entries, weights.toArray());
    }

    /** The largest number that the file declares or uses. */
    int variableCount() {
        return variableCount;
    }

    boolean isExact() {
        return lineOfExcess == 0;
    }

    void requireExactTotal() throws InputException {
        if (!isExact()) {
            throw source.error(
                    lineOfExcess,
                    "the soft clauses' weights total more than " + LARGEST_TOTAL + ", too much to solve exactly");
        }
    }

    /** Refuses weights with which a solve could be far off, and warns of those with which it could be slightly off. */
    void checkSolvable(WeightedClauses formula) throws InputException {
        if (!isExact()) {
            costs.checkSolvable(source, formula.softWeight());
        }
    }

    private int readHeader() throws InputException {
        if (!words.skip("wcnf")) {
            throw words.expected("the header 'p wcnf VARIABLES CLAUSES [TOP]'");
        }
        variableLimit = words.takeInteger("a number of variables", 0, MOST_VARIABLES);
        variableCount = variableLimit;
        int clauseCount = words.takeInteger("a number of clauses", 0, MOST_ENTRIES);
        if (!words.isPastLine()) {
            top = OptionalLong.of(words.takeUnsigned("the weight of hard clauses"));
        }
        if (!words.isPastLine()) {
            throw words.expected("the end of the header");
        }
        return clauseCount;
    }

    private void readClause() throws InputException {
        double weight = readWeight();
        clause.clear();
        for (int literal = readLiteral(); literal != 0; literal = readLiteral()) {
            if (literals.size() + weights.size() + clause.size() >= MOST_ENTRIES) {
                throw source.error("there are more than " + MOST_ENTRIES + " literals and clauses");
            }
            variableCount = Math.max(variableCount, Math.abs(literal));
            clause.add(literal > 0 ? 2 * literal : 1 - 2 * literal);
        }
        clause.sortThis();
        boolean matters = weight > 0;
        for (int position = 1; position < clause.size(); position++) {
            matters &= clause.get(position) != (clause.get(position - 1) ^ 1);
        }
        for (int position = 0; matters && position < clause.size(); position++) {
            if (position == 0 || clause.get(position) != clause.get(position - 1)) {
                literals.add(clause.get(position));
            }
        }
        // A clause that can cost nothing keeps its place, as an empty one without weight.
        starts.add(literals.size());
        weights.add(matters ? weight : 0);
    }

    private double readWeight() throws InputException {
        if (words.skip("h")) {
            return Double.POSITIVE_INFINITY;
        }
        long line = source.lineNumber();
        long weight = words.takeUnsigned("a whole weight or 'h'");
        boolean hard = top.isPresent() && Long.compareUnsigned(weight, top.getAsLong()) >= 0;
        if (hard) {
            return Double.POSITIVE_INFINITY;
        } else if (Long.compareUnsigned(weight, LARGEST_TOTAL - softTotal) <= 0) {
            softTotal += weight;
        } else if (lineOfExcess == 0) {
            lineOfExcess = line;
        }
        return costs.accept(weight, line);
    }

    private int readLiteral() throws InputException {
        return words.takeInteger("a literal or 0", -variableLimit, variableLimit);
    }

    /** Closes the gaps between the variables' numbers if they are wide, so that a large number can't claim memory. */
    private static int[] renumber(int[] entries) {
        int largest = Arrays.stream(entries).max().orElse(0) >> 1;
        if (largest <= entries.length) {
            return IntStream.rangeClosed(0, largest).toArray();
        }
        IntHashSet occurring = new IntHashSet();
        for (int literal : entries) {
            occurring.add(literal >> 1);
        }
        int[] numbers = occurring.toSortedArray();
        Arrays.setAll(entries, entry -> 2 * Arrays.binarySearch(numbers, entries[entry] >> 1) + (entries[entry] & 1));
        return numbers;
    }
}
