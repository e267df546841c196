package org.cinch.mip.cplex;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftColumns;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.jspecify.annotations.Nullable;

/** Terms and constants joined by signs. */
final class Sum {
    private static final char MINUS_SIGN = '\u2212';
    private static final char EN_DASH = '\u2013';

    private final Terms terms = new Terms();
    private double constant;
    private int parts;
    private @Nullable DraftColumn lastUnweighted;

    /** Reads a sum, which may be empty. */
    static Sum read(Lexer lexer, DraftColumns columns) throws InputException {
        Token first = lexer.token();
        boolean present = first.isSign() || first == Token.NUMBER || first == Token.NAME;
        return present ? readAfterSign(lexer, columns, lexer.signs()) : new Sum();
    }

    static Sum readAfterSign(Lexer lexer, DraftColumns columns, double firstSign) throws InputException {
        Sum sum = new Sum();
        sum.readPart(lexer, columns, firstSign);
        while (lexer.token().isSign()) {
            sum.readPart(lexer, columns, lexer.signs());
        }
        if (lexer.token() == Token.TIMES) {
            throw lexer.expected("a linear term (quadratic terms are not supported)");
        }
        return sum;
    }

    private void readPart(Lexer lexer, DraftColumns columns, double sign) throws InputException {
        parts++;
        double coefficient = sign;
        if (lexer.token() == Token.NUMBER) {
            // The side that opens a ranged row is the only part that may be infinite.
            boolean opensRange = parts == 1 && lexer.precedesRelation();
            coefficient *= opensRange ? lexer.limit() : lexer.coefficient();
            lexer.advance();
            if (!lexer.skip(Token.TIMES) && lexer.token() != Token.NAME) {
                constant += coefficient;
                return;
            }
        }
        if (lexer.token() != Token.NAME) {
            throw lexer.expected("a term");
        }
        String name = lexer.name();
        if (name.indexOf(MINUS_SIGN) >= 0 || name.indexOf(EN_DASH) >= 0) {
            throw lexer.error(quote(name) + " has a typographic dash; write a minus as '-'");
        }
        DraftColumn column = columns.findOrAdd(name);
        terms.add(coefficient, column);
        lastUnweighted = coefficient == 1 ? column : null;
        lexer.advance();
    }

    boolean isConstant() {
        return parts > 0 && terms.size() == 0;
    }

    double constant() {
        return constant;
    }

    /** The variable, if the sum is nothing else. */
    @Nullable
    DraftColumn loneColumn() {
        return parts == 1 ? lastUnweighted : null;
    }

    LinearExpression toExpression(Model model) {
        return terms.toExpression(model).plus(constant);
    }
}
