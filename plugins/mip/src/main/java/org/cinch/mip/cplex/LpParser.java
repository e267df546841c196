package org.cinch.mip.cplex;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftColumns;
import org.cinch.mip.draft.Numerals;
import org.cinch.model.Model;
import org.cinch.model.Sense;

/** One pass over one file: the objective, the rows, and then the other sections in any order. */
final class LpParser {
    private final TextSource source;
    private final DraftColumns columns = new DraftColumns();
    private final Lexer lexer;
    private final Mentions mentions;
    private final RowsSection rows;
    private final Declarations declarations;

    LpParser(TextSource source, boolean exact) {
        this.source = source;
        this.lexer = new Lexer(source, new Numerals(source, exact), columns);
        this.mentions = new Mentions(source, lexer, columns);
        this.rows = new RowsSection(source, lexer, mentions);
        this.declarations = new Declarations(source, lexer, mentions, columns);
    }

    Model parse() throws InputException {
        lexer.advance();
        if (lexer.token() != Token.KEYWORD) {
            throw lexer.expected("Minimize, Maximize or Subject To");
        }
        Sense sense = lexer.isAt(Keyword.MAXIMIZE) ? Sense.MAXIMIZE : Sense.MINIMIZE;
        if (opens(Keyword.MINIMIZE) || opens(Keyword.MAXIMIZE)) {
            lexer.skip(Token.LABEL);
        }
        Sum objective = Sum.read(lexer, mentions);
        if (opens(Keyword.ROWS)) {
            rows.read();
        } else if (!lexer.endsSection()) {
            throw lexer.expected("+, - or Subject To");
        }
        while (!opens(Keyword.END)) {
            readSection();
        }
        if (lexer.token() != Token.END_OF_FILE) {
            throw lexer.expected("nothing after End");
        }

        for (DraftColumn column : columns.all()) {
            if (column.hasOnlyNegativeUpper()) {
                column.warnOfNegativeUpper(source, "that stays 0, above the upper one");
            }
        }
        Model model = columns.newModel("unnamed", source);
        rows.addTo(model);
        columns.addDisjunctions(model, source);
        objective.optimize(model, sense, source);
        return lexer.numerals().mark(model);
    }

    private void readSection() throws InputException {
        if (opens(Keyword.MORE_ROWS)) {
            // Gurobi may say, on the header's line, how lazy the rows are.
            if (!lexer.startsLine() && lexer.endsLine()) {
                lexer.skip(Token.NUMBER);
            }
            rows.read();
        } else if (opens(Keyword.GATES)) {
            new GatesSection(lexer, mentions, columns).read();
        } else if (opens(Keyword.BOUNDS)) {
            declarations.readBounds();
        } else if (opens(Keyword.GENERAL)) {
            declarations.readList(DraftColumn::makeInteger);
        } else if (opens(Keyword.BINARY)) {
            declarations.readList(DraftColumn::makeBinary);
        } else if (opens(Keyword.SEMI_CONTINUOUS)) {
            declarations.readList(DraftColumn::makeSemiContinuous);
        } else if (opens(Keyword.SOS)) {
            declarations.readSets();
        } else {
            throw unexpected("End");
        }
    }

    private boolean opens(Keyword keyword) throws InputException {
        return lexer.isAt(keyword) && lexer.skip(Token.KEYWORD);
    }

    private InputException unexpected(String wanted) throws InputException {
        if (lexer.token() != Token.KEYWORD) {
            return lexer.expected(wanted);
        }
        boolean supported = !lexer.isAt(Keyword.UNSUPPORTED);
        return lexer.error("section " + quote(lexer.name()) + (supported ? " is out of place" : " is not supported"));
    }
}
