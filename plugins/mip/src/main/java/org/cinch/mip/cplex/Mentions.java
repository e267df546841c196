package org.cinch.mip.cplex;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftColumns;

/** Turns names into columns. The format declares no variables, so any slip makes a new one, and is caught here. */
final class Mentions {
    private static final char MINUS_SIGN = '\u2212';
    private static final char EN_DASH = '\u2013';

    private final TextSource source;
    private final Lexer lexer;
    private final DraftColumns columns;

    Mentions(TextSource source, Lexer lexer, DraftColumns columns) {
        this.source = source;
        this.lexer = lexer;
        this.columns = columns;
    }

    /** Advances over a variable of the objective or of a constraint. */
    DraftColumn readUsed() throws InputException {
        String name = name();
        DraftColumn column = columns.find(name);
        if (column == null) {
            checkNew(name);
            column = columns.findOrAdd(name, lexer.line());
        }
        lexer.advance();
        return column;
    }

    /** Advances over a variable that a bound or a list says more about. */
    DraftColumn readDeclared() throws InputException {
        DraftColumn column = columns.findOrAddUnused(name(), source, lexer.line());
        lexer.advance();
        return column;
    }

    private String name() throws InputException {
        if (!lexer.takesAsName()) {
            throw lexer.expected("a variable");
        }
        return lexer.name();
    }

    private void checkNew(String name) throws InputException {
        char first = name.charAt(0);
        if (Character.isSpaceChar(first) || Character.getType(first) == Character.FORMAT) {
            throw lexer.error(quote(name) + " begins with an invisible character; write a plain blank");
        }
        int depth = 0;
        for (int position = 0; position < name.length(); position++) {
            char character = name.charAt(position);
            depth += Characters.nesting(character);
            if (depth <= 0 && (character == MINUS_SIGN || character == EN_DASH)) {
                throw lexer.error(quote(name) + " has a typographic dash; write a minus as '-'");
            }
        }
        if (depth != 0 || name.startsWith("(")) {
            source.warn(lexer.line(), quote(name) + " is read as a variable; parentheses don't group terms");
        } else if (lexer.spellsNumber()) {
            source.warn(lexer.line(), quote(name) + " is read as a variable, not as a number");
        }
    }
}
