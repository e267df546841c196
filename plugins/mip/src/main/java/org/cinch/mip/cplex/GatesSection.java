package org.cinch.mip.cplex;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftColumns;
import org.cinch.mip.draft.DraftGate;

/** Those of Gurobi's general constraints that a model can express: {@code [name:] result = AND ( a , b )}, and OR. */
record GatesSection(Lexer lexer, Mentions mentions, DraftColumns columns) {
    void read() throws InputException {
        while (!lexer.endsSection()) {
            String name = lexer.token() == Token.LABEL ? lexer.name() : null;
            lexer.skip(Token.LABEL);
            DraftColumn result = mentions.readUsed();
            if (!lexer.skip(Token.EQUAL) || lexer.endsSection()) {
                throw lexer.expected("'= AND' or '= OR'");
            } else if (!lexer.is("and") && !lexer.is("or")) {
                throw lexer.error("general constraint " + quote(lexer.name()) + DraftGate.UNSUPPORTED);
            }
            DraftGate gate = columns.addGate(name, lexer.is("and"), lexer.line());
            gate.add(result);
            lexer.advance();
            if (!skip("(")) {
                throw lexer.expected("'(' between blanks");
            }
            do {
                gate.add(mentions.readUsed());
            } while (skip(","));
            if (!skip(")")) {
                throw lexer.expected("',' or ')' between blanks");
            }
        }
    }

    private boolean skip(String symbol) throws InputException {
        return !lexer.endsSection() && lexer.is(symbol) && lexer.skip(lexer.token());
    }
}
