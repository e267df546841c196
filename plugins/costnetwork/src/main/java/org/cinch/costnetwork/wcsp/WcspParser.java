package org.cinch.costnetwork.wcsp;

import static org.cinch.format.Diagnostic.quote;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.costnetwork.reading.Costs;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.format.Words;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** One pass over one file: a header, the sizes of the domains, then the cost functions. */
final class WcspParser {
    private static final int LARGEST_DOMAIN = 1_000_000;
    private static final int LARGEST_ARITY = 10_000;
    private static final int MOST_ITEMS = 1_000_000_000;

    /** A domain costs memory once for itself and once for each function, but only a few bytes of text. */
    private static final int MOST_VALUES = 100_000_000;

    private final TextSource source;
    private final Words words;
    private final Costs costs;
    private final List<CostTable> sharedTables = new ArrayList<>();
    private long top;
    private long valueCount;

    WcspParser(TextSource source, Costs costs) throws InputException {
        this.source = source;
        this.costs = costs;
        words = new Words(source, '#');
    }

    CostFunctions parse() throws InputException {
        String name = words.text();
        words.advance();
        int variableCount = words.takeInteger("a number of variables", 0, MOST_VALUES);
        words.takeInteger("the size of the largest domain", 0, Integer.MAX_VALUE);
        int functionCount = words.takeInteger("a number of cost functions", 0, MOST_ITEMS);
        top = words.takeUnsigned("the whole cost that forbids");
        IntArrayList sizes = new IntArrayList();
        while (sizes.size() < variableCount) {
            if (words.text().startsWith("-")) {
                throw source.error("interval variables, which have a negative domain size, are not supported");
            }
            sizes.add(countValues(words.integer("the size of a domain", 1, LARGEST_DOMAIN)));
            words.advance();
        }
        CostFunctions network = new CostFunctions(name, sizes.toArray(), mostCost());
        for (int read = 0; read < functionCount; read++) {
            readFunction(network);
        }
        if (!words.hasEnded()) {
            throw words.expected("no more than the header's " + functionCount + " cost functions");
        }
        return network;
    }

    /** One less than the cost that forbids, rounded up. */
    private double mostCost() {
        double floor = top == 0 ? -1 : Costs.floor(top - 1);
        return floor < 0x1p53 ? floor : Math.nextUp(floor);
    }

    /** A negative arity declares a table as shared, and a negative number of tuples refers to such a table. */
    private void readFunction(CostFunctions network) throws InputException {
        int arity = words.takeInteger("an arity", -LARGEST_ARITY, LARGEST_ARITY);
        int[] scope = new int[Math.abs(arity)];
        int[] sizes = new int[scope.length];
        IntHashSet seen = new IntHashSet();
        for (int position = 0; position < scope.length; position++) {
            scope[position] = words.integer("a variable", 0, network.variableCount() - 1);
            if (!seen.add(scope[position])) {
                throw source.error("variable " + scope[position] + " occurs twice in one scope");
            }
            sizes[position] = countValues(network.size(scope[position]));
            words.advance();
        }
        if (words.skip("-1")) {
            throw words.text().matches("[A-Za-z<=>].*")
                    ? source.error("the global cost function " + quote(words.text())
                            + " is not supported; give its costs as a table")
                    : words.expected("the name of a global cost function after the default cost -1");
        }
        double defaultCost = readCost();
        int tupleCount = words.integer("a number of tuples", -sharedTables.size(), MOST_ITEMS / (scope.length + 1));
        CostTable table = tupleCount < 0
                ? sharedTable(-tupleCount, sizes, defaultCost)
                : readTable(tupleCount, sizes, defaultCost);
        if (arity < 0) {
            sharedTables.add(table);
        }
        network.add(scope, table);
    }

    private CostTable sharedTable(int number, int[] sizes, double defaultCost) throws InputException {
        CostTable table = sharedTables.get(number - 1);
        if (!Arrays.equals(table.sizes, sizes) || table.defaultCost != defaultCost) {
            throw source.error("shared table " + number + " has other domain sizes or another default cost");
        }
        words.advance();
        return table;
    }

    private CostTable readTable(int tupleCount, int[] sizes, double defaultCost) throws InputException {
        words.advance();
        Map<BigInteger, Double> known = new HashMap<>();
        IntArrayList values = new IntArrayList();
        DoubleArrayList tupleCosts = new DoubleArrayList();
        int[] tuple = new int[sizes.length];
        for (int read = 0; read < tupleCount; read++) {
            BigInteger code = BigInteger.ZERO;
            for (int position = 0; position < sizes.length; position++) {
                tuple[position] = words.takeInteger("a value", 0, sizes[position] - 1);
                code = code.multiply(BigInteger.valueOf(sizes[position])).add(BigInteger.valueOf(tuple[position]));
            }
            long line = source.lineNumber();
            double cost = readCost();
            Double earlier = known.putIfAbsent(code, cost);
            if (earlier == null) {
                values.addAll(tuple);
                tupleCosts.add(cost);
            } else if (earlier != cost) {
                throw source.error(line, "this tuple is listed twice, with different costs");
            }
        }
        return new CostTable(sizes, defaultCost, values.toArray(), tupleCosts.toArray());
    }

    private double readCost() throws InputException {
        long line = source.lineNumber();
        long cost = words.takeUnsigned("a whole cost of 0 or more");
        return Long.compareUnsigned(cost, top) >= 0 ? Double.POSITIVE_INFINITY : costs.accept(cost, line);
    }

    private int countValues(int size) throws InputException {
        valueCount += size;
        if (valueCount > MOST_VALUES) {
            throw source.error("the domains and scopes have more than " + MOST_VALUES + " values in all");
        }
        return size;
    }
}
