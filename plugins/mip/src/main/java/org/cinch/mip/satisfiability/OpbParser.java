package org.cinch.mip.satisfiability;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cinch.format.FormulaReader.Encoding;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.format.Words;
import org.cinch.model.Sense;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * One pass over one file. OPB is an optional {@code min: sum ;}, then rows {@code sum relation integer ;}. WBO is
 * {@code soft: [top] ;}, then such rows, of which the soft ones start with their cost in square brackets.
 */
final class OpbParser {
    /** The most that the magnitudes in a row or an objective may total. Up to here, doubles count in ones. */
    private static final long LARGEST_TOTAL = 1L << 53;

    private static final Pattern SIZES = Pattern.compile("#variable=\\s*(\\d{1,9})\\s+#constraint=\\s*(\\d{1,18})\\b");

    private final TextSource source;
    private final Words words;
    private final Formula formula = new Formula();
    private long rowCount;

    OpbParser(TextSource source) throws InputException {
        this.source = source;
        this.words = new Words(source, '*', OpbParser::isBreak);
    }

    Encoding parse() throws InputException {
        if (words.hasEnded()) {
            throw source.error("the file is empty but for blank lines and comments");
        }
        Sense sense = words.skip("max:") ? Sense.MAXIMIZE : Sense.MINIMIZE;
        LiteralSum objective = null;
        if (sense == Sense.MAXIMIZE || words.skip("min:")) {
            objective = readSum();
            endStatement();
        } else if (words.skip("soft:")) {
            objective = readWeightedRows();
        }
        while (!words.hasEnded()) {
            if (words.byteAt(0) == '[') {
                throw source.error("a soft constraint needs the header 'soft: [TOP] ;' in place of an objective");
            }
            formula.add(readRow());
        }
        return formula.encode(declaredVariables(), sense, objective);
    }

    /** The sizes stand in a comment, so a wrong one is no fault. But it is the only sign of a file that was cut. */
    private int declaredVariables() {
        Matcher sizes = SIZES.matcher(words.openingComment());
        if (!sizes.find()) {
            return 0;
        } else if (Long.parseLong(sizes.group(2)) > rowCount) {
            source.warn(0, "the first comment announces " + sizes.group(2) + " constraints, but there are " + rowCount);
        }
        return Integer.parseInt(sizes.group(1));
    }

    /** Reads the rest of a WBO file, and gives its objective. A solution has to cost less than the top cost. */
    private LiteralSum readWeightedRows() throws InputException {
        boolean hasTop = words.byteAt(0) != ';';
        long top = hasTop ? words.takeUnsigned("a top cost or ';'") : 0;
        endStatement();
        LiteralSum costs = new LiteralSum();
        while (!words.hasEnded()) {
            if (words.skip("[")) {
                readSoftRow(costs);
            } else {
                formula.add(readRow());
            }
        }
        if (hasTop && Long.compareUnsigned(top, costs.most()) <= 0) {
            formula.add(new PseudoBooleanRow(costs, false, true, top - 1));
        }
        return costs;
    }

    private void readSoftRow(LiteralSum costs) throws InputException {
        long line = source.lineNumber();
        long cost = words.integerFrom(0, "a whole cost");
        if (cost < 0) {
            throw words.expected("a cost of 0 or more");
        }
        requireExact(costs.magnitude() + cost, line, "the soft constraints' costs");
        words.advance();
        if (!words.skip("]")) {
            throw words.expected("']'");
        }
        PseudoBooleanRow row = readRow();
        int violated = formula.violation(row, rowCount);
        costs.add(cost, violated);
        for (PseudoBooleanRow relaxed : row.unless(violated)) {
            requireExact(relaxed.magnitude(), line, "the row's coefficients, side and greatest violation");
            formula.add(relaxed);
        }
    }

    private PseudoBooleanRow readRow() throws InputException {
        LiteralSum sum = readSum();
        boolean atLeast = words.skip(">=");
        boolean atMost = !atLeast && words.skip("<=");
        if (!atLeast && !atMost && !words.skip("=")) {
            throw words.expected("a coefficient, >=, <= or =");
        }
        PseudoBooleanRow row = new PseudoBooleanRow(sum, !atMost, !atLeast, words.integerFrom(0, "an integer"));
        requireExact(row.magnitude(), source.lineNumber(), "the row's coefficients and side");
        words.advance();
        endStatement();
        rowCount++;
        return row;
    }

    private LiteralSum readSum() throws InputException {
        LiteralSum sum = new LiteralSum();
        while ("+-0123456789".indexOf(words.byteAt(0)) >= 0) {
            long weight = words.integerFrom(0, "an integer coefficient");
            requireExact(sum.magnitude() + Math.abs(weight), source.lineNumber(), "the coefficients");
            words.advance();
            IntArrayList factors = new IntArrayList(1);
            do {
                factors.add(readLiteral());
            } while (words.byteAt(0) == '~' || isVariableAt(0));
            sum.add(weight, formula.product(factors));
        }
        return sum;
    }

    private void requireExact(long total, long line, String summands) throws InputException {
        if (total > LARGEST_TOTAL) {
            throw source.error(
                    line, summands + " total more than " + LARGEST_TOTAL + " in magnitude, too much to solve exactly");
        }
    }

    private int readLiteral() throws InputException {
        String shape = "a literal such as x1 or ~x1";
        int letter = words.byteAt(0) == '~' ? 1 : 0;
        long number = isVariableAt(letter) ? words.integerFrom(letter + 1, shape) : 0;
        if (number < 1 || number > Formula.MOST_VARIABLES) {
            throw words.expected(shape);
        }
        words.advance();
        return (int) (letter == 0 ? number : -number);
    }

    private boolean isVariableAt(int offset) {
        return words.byteAt(offset) == 'x' || words.byteAt(offset) == 'X';
    }

    /** Relations, brackets and semicolons are words even without blanks around them. */
    private static boolean isBreak(int last, int next) {
        return isMark(next) || isMark(last) || last == ':' || isRelation(last) != isRelation(next);
    }

    private static boolean isMark(int character) {
        return character == ';' || character == '[' || character == ']';
    }

    private static boolean isRelation(int character) {
        return character == '<' || character == '=' || character == '>';
    }

    private void endStatement() throws InputException {
        if (!words.skip(";")) {
            throw words.expected("';'");
        }
    }
}
