package org.cinch.exact.verify;

import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.format.Words;
import org.cinch.numerics.Rational;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Reads the words, numbers and constraints of a certificate, and words its failures. */
final class Cursor {
    private final TextSource source;
    private final Words words;

    /** The model's index for each of the certificate's. */
    private int[] variables = {};

    private String subject = "";
    private long subjectLine;

    Cursor(TextSource source) throws InputException {
        this.source = source;
        this.words = new Words(source, '%');
    }

    void setVariables(int[] modelIndices) {
        variables = modelIndices;
    }

    /** Names the part of the certificate that starts at the current word, as the subject of any failure. */
    void begin(String part) {
        subject = part;
        subjectLine = source.lineNumber();
    }

    /** Begins a section. */
    void open(String section) throws InputException {
        begin("section " + section);
        choice(section);
    }

    /** Begins a part that starts with its name, and takes that. */
    void beginNamed(String kind, int index) throws InputException {
        begin(kind + " " + index + ", " + Diagnostic.quote(words.text()));
        word("a name");
    }

    void require(boolean condition, String cause) throws InputException {
        if (!condition) {
            throw failure(cause);
        }
    }

    InputException failure(String cause) {
        return source.error(subjectLine, subject + ": " + cause);
    }

    void requireEnd() throws InputException {
        if (!words.hasEnded()) {
            throw words.expected("nothing after the last derivation");
        }
    }

    String word(String shape) throws InputException {
        if (words.hasEnded()) {
            throw words.expected(shape);
        }
        String word = words.text();
        words.advance();
        return word;
    }

    /** Takes a keyword if it is next. */
    boolean skip(String keyword) throws InputException {
        boolean found = words.byteAt(0) == keyword.charAt(0) && words.text().equals(keyword);
        if (found) {
            words.advance();
        }
        return found;
    }

    /** Takes one of some keywords, and returns its position among them. */
    int choice(String... keywords) throws InputException {
        for (int position = 0; position < keywords.length; position++) {
            if (skip(keywords[position])) {
                return position;
            }
        }
        throw words.expected("'" + String.join("' or '", keywords) + "'");
    }

    int integer(String shape, int least, int most) throws InputException {
        return words.takeInteger(shape, least, most);
    }

    int count() throws InputException {
        return integer("a count", 0, Integer.MAX_VALUE);
    }

    /** Takes a variable's index, and returns the model's. */
    int variable() throws InputException {
        return variables[integer("a variable's index", 0, variables.length - 1)];
    }

    Rational value() throws InputException {
        Rational value;
        try {
            value = Rational.parse(words.text());
        } catch (NumberFormatException malformed) {
            throw words.expected("a decimal or a fraction");
        }
        words.advance();
        return value;
    }

    /** Takes a count, and so many pairs of a variable and a value. */
    Terms terms() throws InputException {
        IntObjectHashMap<Rational> values = new IntObjectHashMap<>();
        for (int left = count(); left > 0; left--) {
            require(values.put(variable(), value()) == null, "a variable is listed twice");
        }
        return Terms.of(values.keySet(), values::get);
    }

    /** Takes a constraint, after its name. */
    Relation relation(Terms objective) throws InputException {
        int sense = choice("L", "E", "G") - 1;
        Rational side = value();
        return new Relation(skip("OBJ") ? objective : terms(), sense, side);
    }
}
