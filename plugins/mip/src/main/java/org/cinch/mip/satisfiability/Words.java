package org.cinch.mip.satisfiability;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/** A cursor over words, across lines. Relations and semicolons are words even without blanks around them. */
final class Words {
    private static final long LARGEST_EXACT_INTEGER = 1L << 53;

    private final TextSource source;
    private final char commentMark;
    private int start;
    private int end;
    private boolean ended;

    Words(TextSource source, char commentMark) {
        this.source = source;
        this.commentMark = commentMark;
    }

    void advance() throws InputException {
        start = afterBlanks(end);
        while (start >= source.length()) {
            ended = !source.nextLine();
            if (ended) {
                return;
            }
            start = afterBlanks(0);
            if (at(start) == commentMark) {
                start = source.length();
            }
        }
        end = start + 1;
        while (continuesWord(at(end - 1), at(end))) {
            end++;
        }
    }

    boolean hasEnded() {
        return ended;
    }

    /** Advances if the current word is this one, in either letter case. */
    boolean skip(String word) throws InputException {
        boolean found = !ended
                && end - start == word.length()
                && source.text(start, end).equalsIgnoreCase(word);
        if (found) {
            advance();
        }
        return found;
    }

    /** The word's character at an offset, or a blank. */
    int character(int offset) {
        return ended || start + offset >= end ? ' ' : at(start + offset);
    }

    /** The rest of the word as an integer that a double holds exactly. */
    long integerFrom(int offset, String shape) throws InputException {
        int first = character(offset) == '-' || character(offset) == '+' ? offset + 1 : offset;
        if (character(first) == ' ') {
            throw expected(shape);
        }
        long value = 0;
        for (int position = first; start + position < end; position++) {
            int digit = character(position) - '0';
            if (digit < 0 || digit > 9) {
                throw expected(shape);
            }
            value = 10 * value + digit;
            if (value >= LARGEST_EXACT_INTEGER) {
                throw source.error("the number " + quote(source.text(start, end)) + " does not fit in 53 bits");
            }
        }
        return character(offset) == '-' ? -value : value;
    }

    InputException expected(String shape) {
        String found = ended ? "the file ends; it may be truncated" : "found " + quote(source.text(start, end));
        return source.error("expected " + shape + ", but " + found);
    }

    private int at(int position) {
        return position < source.length() ? Byte.toUnsignedInt(source.byteAt(position)) : ' ';
    }

    private int afterBlanks(int from) {
        int position = from;
        while (position < source.length() && at(position) <= ' ') {
            position++;
        }
        return position;
    }

    private static boolean continuesWord(int last, int next) {
        return next > ' ' && next != ';' && last != ';' && last != ':' && isRelation(last) == isRelation(next);
    }

    private static boolean isRelation(int character) {
        return character == '<' || character == '=' || character == '>';
    }
}
