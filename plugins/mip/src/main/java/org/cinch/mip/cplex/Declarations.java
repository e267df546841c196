package org.cinch.mip.cplex;

import static org.cinch.format.Diagnostic.quote;

import java.util.function.Consumer;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftColumns;
import org.cinch.mip.draft.DraftSet;
import org.cinch.mip.draft.Numeral;

/** The sections that say more about the variables: their bounds, their types and their sets. */
record Declarations(TextSource source, Lexer lexer, Mentions mentions, DraftColumns columns) {
    /** Statements of the form {@code [number relation] variable [relation number]}, or {@code variable free}. */
    void readBounds() throws InputException {
        while (!lexer.endsSection()) {
            if (!lexer.startsWithNumber() && lexer.takesAsName()) {
                DraftColumn column = mentions.readDeclared();
                if (lexer.token() == Token.NAME && lexer.is("free")) {
                    column.setLower(Numeral.MINUS_INFINITY);
                    column.setUpper(Numeral.INFINITY, lexer.line());
                    lexer.advance();
                } else {
                    bound(column, lexer.relation(), lexer.signedLimit());
                }
            } else {
                Numeral value = lexer.signedLimit();
                Token relation = lexer.relation();
                DraftColumn column = mentions.readDeclared();
                bound(column, relation.mirrored(), value);
                if (relation != Token.EQUAL && lexer.skip(relation)) {
                    bound(column, relation, lexer.signedLimit());
                }
            }
        }
    }

    /** A list of variables, all of one type. */
    void readList(Consumer<DraftColumn> declare) throws InputException {
        while (true) {
            DraftColumn calledEnd = lexer.isAt(Keyword.END) ? columns.find(lexer.name()) : null;
            if (!lexer.endsSection()) {
                declare.accept(mentions.readDeclared());
            } else if (calledEnd != null && !lexer.endsFile()) {
                declare.accept(calledEnd);
            } else {
                return;
            }
        }
    }

    /** Sets of the form {@code [name:] S1:: variable:weight ...}. Only what follows a label tells what it is. */
    void readSets() throws InputException {
        DraftSet set = null;
        String setName = null;
        while (!lexer.endsSection()) {
            if (lexer.token() != Token.LABEL) {
                throw lexer.expected("'S1::', 'S2::' or 'variable:weight'");
            }
            String label = lexer.name();
            int type = lexer.is("s1") ? 1 : lexer.is("s2") ? 2 : 0;
            lexer.advance();
            if (type > 0 && lexer.skip(Token.COLON)) {
                set = columns.addSet(setName, type, lexer.previousLine());
                setName = null;
            } else if (setName == null && lexer.token() == Token.LABEL) {
                setName = label;
            } else if (setName == null && set != null) {
                set.add(
                        columns.findOrAddUnused(label, source, lexer.previousLine()),
                        lexer.signedLimit().value());
            } else {
                throw lexer.error("expected 'S1::' or 'S2::', but found " + quote(label + ":"));
            }
        }
    }

    private void bound(DraftColumn column, Token relation, Numeral value) throws InputException {
        Sides.NONE.with(relation, value).requireMeetable(source, lexer.previousLine());
        if (relation != Token.AT_MOST) {
            column.setLower(value);
        }
        if (relation != Token.AT_LEAST) {
            column.setUpper(value, lexer.previousLine());
        }
    }
}
