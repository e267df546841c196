package org.cinch.format;

import static org.cinch.format.Diagnostic.quote;

/** A cursor over the words of a text, across lines, for the readers of formats that are made of integers. */
public final class Words {
    private static final long LARGEST_TENTH = Long.divideUnsigned(-1L, 10);
    private static final long LARGEST_LAST_DIGIT = Long.remainderUnsigned(-1L, 10);

    private final TextSource source;
    private final char commentMark;
    private final Break wordBreak;
    private int start;
    private int end;
    private boolean ended;
    private boolean firstInLine;
    private String openingComment = "";

    /** Where a word ends although no blank follows. */
    @FunctionalInterface
    public interface Break {
        /** Whether two neighbouring bytes belong to different words. */
        boolean isBetween(int last, int next);
    }

    /** Starts at the first of the words that blanks separate. Lines that begin with the mark are skipped. */
    public Words(TextSource source, char commentMark) throws InputException {
        this(source, commentMark, (last, next) -> false);
    }

    /** Starts at the first word of a format in which words can also touch. */
    public Words(TextSource source, char commentMark, Break wordBreak) throws InputException {
        this.wordBreak = wordBreak;
        this.source = source;
        this.commentMark = commentMark;
        advance();
    }

    /** Moves to the next word. */
    public void advance() throws InputException {
        start = afterBlanks(end);
        firstInLine = start >= source.length();
        while (start >= source.length()) {
            if (!source.nextLine()) {
                ended = true;
                return;
            }
            start = afterBlanks(0);
            if (at(start) == commentMark) {
                if (end == 0 && openingComment.isEmpty()) {
                    openingComment = source.text(start, source.length());
                }
                start = source.length();
            }
        }
        end = start + 1;
        while (at(end) > ' ' && !wordBreak.isBetween(at(end - 1), at(end))) {
            end++;
        }
    }

    /** The first line of the comments before the first word, where some formats state sizes; or nothing. */
    public String openingComment() {
        return openingComment;
    }

    /** Whether there is no current word. */
    public boolean hasEnded() {
        return ended;
    }

    /** Whether the line of the word before this one has ended. */
    public boolean isPastLine() {
        return firstInLine;
    }

    /** The current word, or nothing at the end. */
    public String text() {
        return ended ? "" : source.text(start, end);
    }

    /** Advances if the current word, in either letter case, is one that is given in lower case. */
    public boolean skip(String word) throws InputException {
        boolean found = !ended && end - start == word.length();
        for (int offset = 0; found && offset < word.length(); offset++) {
            found = Character.toLowerCase(at(start + offset)) == word.charAt(offset);
        }
        if (found) {
            advance();
        }
        return found;
    }

    /** The current word's byte at an offset, or a blank beyond its end. */
    public int byteAt(int offset) {
        return ended || start + offset >= end ? ' ' : at(start + offset);
    }

    /**
     * The current word, from an offset on, as an integer that a double holds exactly.
     *
     * @param shape what belongs here, for the message of an error
     */
    public long integerFrom(int offset, String shape) throws InputException {
        return signed(offset, shape, 53);
    }

    /** The current word as an integer in a range. */
    public int integer(String shape, int least, int most) throws InputException {
        long value = signed(0, shape, Long.SIZE - 1);
        if (value < least || value > most) {
            throw expected(shape + " from " + least + " to " + most);
        }
        return (int) value;
    }

    /** As {@link #integer}, and advances. */
    public int takeInteger(String shape, int least, int most) throws InputException {
        int value = integer(shape, least, most);
        advance();
        return value;
    }

    /** The current word as an unsigned integer of 64 bits, and advances. */
    public long takeUnsigned(String shape) throws InputException {
        long value = digits(byteAt(0) == '+' ? start + 1 : start, shape, Long.SIZE);
        advance();
        return value;
    }

    /** An error that says what belongs here and what was found, for the caller to throw. */
    public InputException expected(String shape) {
        String found = ended ? "the file ends; it may be truncated" : "found " + quote(text());
        return source.error("expected " + shape + ", but " + found);
    }

    private long signed(int offset, String shape, int bits) throws InputException {
        int sign = byteAt(offset);
        long magnitude = digits(start + offset + (sign == '-' || sign == '+' ? 1 : 0), shape, bits);
        return sign == '-' ? -magnitude : magnitude;
    }

    private long digits(int first, String shape, int bits) throws InputException {
        if (ended || first >= end) {
            throw expected(shape);
        }
        long value = 0;
        for (int position = first; position < end; position++) {
            int digit = at(position) - '0';
            if (digit < 0 || digit > 9) {
                throw expected(shape);
            }
            boolean overflows =
                    value < 0 || value > LARGEST_TENTH || (value == LARGEST_TENTH && digit > LARGEST_LAST_DIGIT);
            value = 10 * value + digit;
            if (overflows || Long.SIZE - Long.numberOfLeadingZeros(value) > bits) {
                throw source.error("the number " + quote(text()) + " does not fit in " + bits + " bits");
            }
        }
        return value;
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
}
