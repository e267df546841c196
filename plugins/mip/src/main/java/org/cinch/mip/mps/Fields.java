package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.Numeral;
import org.cinch.mip.draft.Numerals;

/** The fields of the source's current line, as positions in its bytes. */
final class Fields {
    /** More than any valid line has, even if each of its names has three blanks in it. */
    private static final int CAPACITY = 16;

    /** The fields of fixed MPS, column by column: a code, two names, a number, a name and a number. */
    private static final String FIXED_LAYOUT = " 11 22222222  33333333  444444444444   55555555  666666666666";

    private final TextSource source;
    private final Numerals numerals;
    private final int[] starts = new int[CAPACITY];
    private final int[] ends = new int[CAPACITY];
    private int count;
    private boolean fixed;

    Fields(TextSource source, Numerals numerals) {
        this.numerals = numerals;
        this.source = source;
    }

    /** Splits as free MPS does. */
    void splitAtBlanks() {
        count = source.findWords(starts, ends);
        fixed = false;
    }

    /** Joins the words that share a field of fixed MPS. Returns false if the line does not fit that layout. */
    boolean splitAtFixedColumns() {
        int joined = 0;
        char previous = ' ';
        for (int word = 0; word < count; word++) {
            char field = fixedFieldAt(starts[word]);
            if (field == ' ' || field != fixedFieldAt(ends[word] - 1)) {
                return false;
            }
            if (field != previous) {
                starts[joined++] = starts[word];
            }
            ends[joined - 1] = ends[word];
            previous = field;
        }
        count = joined;
        fixed = true;
        return true;
    }

    /** Cuts the line at a field that starts with a dollar sign, if there is one where a comment may begin. */
    boolean dropTrailingComment() {
        for (int field = count - 1; field >= 2; field--) {
            if (source.byteAt(starts[field]) == '$') {
                count = field;
                return true;
            }
        }
        return false;
    }

    /** Makes two fields of a line that is just {@code name:number}. */
    void splitAtLastColon() {
        int colon = ends[0] - 2;
        while (colon > starts[0] && source.byteAt(colon) != ':') {
            colon--;
        }
        if (count == 1 && colon > starts[0]) {
            starts[1] = colon + 1;
            ends[count++] = ends[0];
            ends[0] = colon;
        }
    }

    void dropFirst() {
        count--;
        System.arraycopy(starts, 1, starts, 0, count);
        System.arraycopy(ends, 1, ends, 0, count);
    }

    int count() {
        return count;
    }

    boolean isSplitAtFixedColumns() {
        return fixed;
    }

    /** Whether a field starts as a number does. */
    boolean isNumeric(int field) {
        return "+-.0123456789".indexOf(source.byteAt(starts[field])) >= 0;
    }

    boolean isIndented() {
        return starts[0] > 0;
    }

    /** An indented asterisk may begin a name, so it marks a comment only when it stands alone. */
    boolean isComment() {
        return source.byteAt(starts[0]) == '*' && (starts[0] == 0 || ends[0] == starts[0] + 1);
    }

    /** Whether a field is a keyword, which is given in upper case and may be written in either. */
    boolean is(int field, String keyword) {
        if (ends[field] - starts[field] != keyword.length()) {
            return false;
        }
        for (int offset = 0; offset < keyword.length(); offset++) {
            int character = source.byteAt(starts[field] + offset);
            int upper = character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
            if (upper != keyword.charAt(offset)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a field is a name, which is cheaper to find out than its text. */
    boolean spells(int field, byte[] spelling) {
        return source.spells(starts[field], ends[field], spelling);
    }

    byte[] spelling(int field) throws InputException {
        return source.spelling(starts[field], ends[field]);
    }

    int hash(int field) {
        return source.hash(starts[field], ends[field]);
    }

    String text(int field) throws InputException {
        return source.name(starts[field], ends[field]);
    }

    /** A field and all that follow it. */
    String textFrom(int field) {
        return source.text(starts[field], ends[count - 1]);
    }

    /** A bound or a side, which may be infinite. */
    Numeral limit(int field) throws InputException {
        return numerals.limit(starts[field], ends[field]);
    }

    Numeral coefficient(int field) throws InputException {
        return numerals.coefficient(starts[field], ends[field]);
    }

    TextSource source() {
        return source;
    }

    long lineNumber() {
        return source.lineNumber();
    }

    InputException error(String cause) {
        return source.error(cause);
    }

    InputException expected(String shape) {
        return error("expected " + shape + ", but found " + quote(textFrom(0)));
    }

    void warn(String cause) {
        source.warn(source.lineNumber(), cause);
    }

    /** Columns count characters, so the continuation bytes of UTF-8 don't count. */
    private char fixedFieldAt(int position) {
        int column = -1;
        for (int offset = 0; offset <= position && column < FIXED_LAYOUT.length(); offset++) {
            if ((source.byteAt(offset) & 0xC0) != 0x80) {
                column++;
            }
        }
        return column < FIXED_LAYOUT.length() ? FIXED_LAYOUT.charAt(column) : ' ';
    }
}
