package org.cinch.ampl.nl;

import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.numerics.Rational;
import org.cinch.numerics.Tolerances;

/** A record is a line, whose fields blanks separate. A {@code #} starts a comment. */
final class TextTokens implements Tokens {
    private final TextSource source;
    private final boolean exact;
    private int start;
    private int position;
    private boolean ended;
    private boolean hasComments;

    /** Given whether to refuse a number that is not the decimal which its double stands for. */
    TextTokens(TextSource source, boolean exact) {
        this.source = source;
        this.exact = exact;
    }

    @Override
    public int key() throws InputException {
        begin();
        return ended ? END : at(position++);
    }

    @Override
    public void begin() throws InputException {
        endRecord();
        while (!ended && !hasField()) {
            ended = !source.nextLine();
            position = 0;
        }
        if (!ended && source.isLineUnterminated()) {
            // What is left of a number that has been cut short is still a number.
            throw error("the last line has no line end, so the file may be truncated; if it is whole, add one");
        }
    }

    /** Makes sure that the current line has nothing more. */
    void endRecord() throws InputException {
        if (hasField()) {
            field("");
            throw expected("the end of the line");
        }
    }

    /** Whether the current line has another field. */
    boolean hasField() {
        while (position < source.length() && at(position) <= ' ') {
            position++;
        }
        hasComments |= at(position) == '#';
        return position < source.length() && at(position) != '#';
    }

    /** Whether a line so far has had a comment. */
    boolean hasComments() {
        return hasComments;
    }

    @Override
    public int integer(String shape) throws InputException {
        field(shape);
        int first = at(start) == '-' || at(start) == '+' ? start + 1 : start;
        long magnitude = first < position ? 0 : Long.MAX_VALUE;
        for (int place = first; place < position && magnitude <= Integer.MAX_VALUE; place++) {
            int digit = at(place) - '0';
            if (digit < 0 || digit > 9) {
                throw expected(shape);
            }
            magnitude = 10 * magnitude + digit;
        }
        if (magnitude > Integer.MAX_VALUE) {
            throw expected(shape + " of at most " + Integer.MAX_VALUE);
        }
        return (int) (at(start) == '-' ? -magnitude : magnitude);
    }

    @Override
    public int shortInteger(String shape) throws InputException {
        return integer(shape);
    }

    @Override
    public int operatorCode() throws InputException {
        return integer("an operator's number");
    }

    @Override
    public double number(String shape) throws InputException {
        field(shape);
        double value = source.number(start, position);
        if (exact && Math.abs(value) < Tolerances.INFINITE_BOUND && !spells(Rational.ofDecimal(value))) {
            throw error("the number " + Diagnostic.quote(source.text(start, position))
                    + " is more precise than a double, so it can't be read exactly; use MPS or LP");
        }
        return value;
    }

    @Override
    public String name() throws InputException {
        field("a name");
        return source.name(start, position);
    }

    @Override
    public long line() {
        return source.lineNumber();
    }

    @Override
    public InputException error(String cause) {
        return source.error(cause);
    }

    private void field(String shape) throws InputException {
        if (!hasField()) {
            throw ended || source.isLineUnterminated()
                    ? truncated(shape)
                    : error("expected " + shape + ", but the line ends");
        }
        start = position;
        while (at(position) > ' ' && at(position) != '#') {
            position++;
        }
    }

    private boolean spells(Rational number) {
        try {
            return Rational.parse(source.text(start, position).replaceAll("[dD]", "e"))
                    .equals(number);
        } catch (NumberFormatException exponentTooLarge) {
            return false;
        }
    }

    private InputException expected(String shape) {
        return error("expected " + shape + ", but found " + Diagnostic.quote(source.text(start, position)));
    }

    private int at(int place) {
        return place < source.length() ? Byte.toUnsignedInt(source.byteAt(place)) : ' ';
    }
}
