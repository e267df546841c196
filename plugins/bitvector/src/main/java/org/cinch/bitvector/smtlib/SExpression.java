package org.cinch.bitvector.smtlib;

import java.math.BigInteger;
import java.util.List;
import org.cinch.bitvector.term.Terms;
import org.cinch.format.Diagnostic;

/**
 * A token, or a list in parentheses.
 *
 * @param kind which of them
 * @param text a token's text, without bars or quotes
 * @param parts a list's members
 * @param line where it starts
 */
record SExpression(Kind kind, String text, List<SExpression> parts, long line) {
    enum Kind {
        LIST,
        /** A simple symbol, a keyword or a literal. */
        WORD,
        /** A symbol between bars. */
        QUOTED,
        STRING
    }

    boolean isList() {
        return kind == Kind.LIST;
    }

    boolean is(String word) {
        return kind == Kind.WORD && text.equals(word);
    }

    /** Whether it is a list that starts with a word. */
    boolean startsWith(String word) {
        return !parts.isEmpty() && parts.get(0).is(word);
    }

    /** The members, of which there must be so many; the form is shown otherwise. */
    List<SExpression> parts(int count, String form) {
        if (!isList() || parts.size() != count) {
            throw refusal("expected " + form);
        }
        return parts;
    }

    /** The members of what must be a list. */
    List<SExpression> list(String form) {
        return parts(parts.size(), form);
    }

    String symbol() {
        boolean isSimple = kind == Kind.WORD && "0123456789#:".indexOf(text.charAt(0)) < 0;
        if (!isSimple && kind != Kind.QUOTED) {
            throw refusal("expected a name, not " + this);
        }
        return text;
    }

    BigInteger numeral() {
        if (kind != Kind.WORD || !isNumeral(text)) {
            throw refusal("expected a whole number, not " + this);
        }
        return new BigInteger(text);
    }

    /** A numeral that is a width, a position or a count. */
    int size() {
        BigInteger size = numeral();
        if (size.compareTo(BigInteger.valueOf(Terms.MOST_BITS)) > 0) {
            throw refusal(this + " is beyond the limit of " + Terms.MOST_BITS + " bits");
        }
        return size.intValueExact();
    }

    static boolean isNumeral(String text) {
        return !text.isEmpty() && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }

    Refusal refusal(String cause) {
        return new Refusal(line, cause);
    }

    @Override
    public String toString() {
        return isList() ? "a list" : Diagnostic.quote(text);
    }
}
