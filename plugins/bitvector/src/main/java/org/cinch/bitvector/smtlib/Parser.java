package org.cinch.bitvector.smtlib;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cinch.bitvector.term.Terms;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.jspecify.annotations.Nullable;

/** Splits a script into its commands. */
final class Parser {
    /** The widest constant in binary, with its prefix. */
    private static final int LONGEST_WORD = Terms.MOST_BITS + 2;

    private static final int LONGEST_QUOTED = 1 << 24;
    private static final int END = -1;

    private final TextSource source;

    /** In the current line, whose end counts as one more character. */
    private int position = 1;

    Parser(TextSource source) {
        this.source = source;
    }

    /** The next expression at the top level, or null at the end. */
    @Nullable
    SExpression next() throws InputException {
        Deque<SExpression> open = new ArrayDeque<>();
        for (int first = skipBlanks(); first != END; first = skipBlanks()) {
            if (first == '(') {
                position++;
                open.push(new SExpression(SExpression.Kind.LIST, "", new ArrayList<>(), source.lineNumber()));
                continue;
            } else if (first == ')' && open.isEmpty()) {
                throw source.error("this ')' closes nothing");
            }
            position += first == ')' ? 1 : 0;
            SExpression done = first == ')' ? open.pop() : first == '|' || first == '"' ? quoted(first) : word();
            if (open.isEmpty()) {
                return done;
            }
            open.element().parts().add(done);
        }
        if (!open.isEmpty()) {
            throw source.error(open.getLast().line(), "this '(' is never closed");
        }
        return null;
    }

    private int skipBlanks() throws InputException {
        int next = peek();
        while (next == ';' || (next != END && next <= ' ')) {
            position = next == ';' ? source.length() : position + 1;
            next = peek();
        }
        return next;
    }

    private SExpression word() throws InputException {
        int start = position;
        while (peek() > ' ' && "()|\";".indexOf(peek()) < 0) {
            position++;
        }
        if (position - start > LONGEST_WORD) {
            throw source.error("a word is longer than " + LONGEST_WORD + " bytes");
        }
        return new SExpression(SExpression.Kind.WORD, source.text(start, position), List.of(), source.lineNumber());
    }

    /** Both kinds may span lines. In a string, a doubled quote stands for one. */
    private SExpression quoted(int delimiter) throws InputException {
        long line = source.lineNumber();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        position++;
        while (true) {
            int next = peek();
            if (next == END || text.size() > LONGEST_QUOTED) {
                throw source.error(line, "this " + (char) delimiter + " is not closed, or not within 16 MiB");
            }
            position++;
            if (next == delimiter) {
                if (delimiter == '|' || peek() != '"') {
                    break;
                }
                position++;
            }
            text.write(next);
        }
        SExpression.Kind kind = delimiter == '|' ? SExpression.Kind.QUOTED : SExpression.Kind.STRING;
        return new SExpression(kind, text.toString(StandardCharsets.UTF_8), List.of(), line);
    }

    private int peek() throws InputException {
        if (position > source.length()) {
            if (!source.nextLine()) {
                return END;
            }
            position = 0;
        }
        return position == source.length() ? '\n' : source.byteAt(position) & 0xFF;
    }
}
