package org.cinch.mip.satisfiability;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.format.Words;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** One pass over one file: an optional {@code min: sum ;}, then rows {@code sum relation integer ;}. */
final class OpbParser {
    /** With its side, a row then stays below 2^53, where doubles still count in ones. */
    private static final double LARGEST_TOTAL = 0x1p52;

    private final TextSource source;
    private final Words words;
    private final Formula formula = new Formula();

    OpbParser(TextSource source) throws InputException {
        this.source = source;
        this.words = new Words(source, '*', OpbParser::isBreak);
    }

    Model parse() throws InputException {
        if (words.hasEnded()) {
            throw source.error("the file is empty but for blank lines and comments");
        }
        Sense sense = words.skip("max:") ? Sense.MAXIMIZE : Sense.MINIMIZE;
        LiteralSum objective = new LiteralSum();
        if (sense == Sense.MAXIMIZE || words.skip("min:")) {
            objective = readSum();
            endStatement();
        }
        while (!words.hasEnded()) {
            readRow();
        }
        return formula.toModel(sense, objective);
    }

    private void readRow() throws InputException {
        LiteralSum sum = readSum();
        boolean atLeast = words.skip(">=");
        boolean atMost = !atLeast && words.skip("<=");
        if (!atLeast && !atMost && !words.skip("=")) {
            throw words.expected("a coefficient, >=, <= or =");
        }
        double side = (double) words.integerFrom(0, "an integer");
        words.advance();
        endStatement();
        formula.add(atMost ? Double.NEGATIVE_INFINITY : side, sum, atLeast ? Double.POSITIVE_INFINITY : side);
    }

    private LiteralSum readSum() throws InputException {
        LiteralSum sum = new LiteralSum();
        double total = 0;
        while ("+-0123456789".indexOf(words.byteAt(0)) >= 0) {
            double weight = (double) words.integerFrom(0, "an integer coefficient");
            total += Math.abs(weight);
            if (total > LARGEST_TOTAL) {
                throw source.error("the coefficients add up to more than 2^52, which is too large to be exact");
            }
            words.advance();
            IntArrayList factors = new IntArrayList(1);
            do {
                factors.add(readLiteral());
            } while (words.byteAt(0) == '~' || isVariableAt(0));
            sum.add(weight, formula.product(factors));
        }
        return sum;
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

    /** Relations and semicolons are words even without blanks around them. */
    private static boolean isBreak(int last, int next) {
        return next == ';' || last == ';' || last == ':' || isRelation(last) != isRelation(next);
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
