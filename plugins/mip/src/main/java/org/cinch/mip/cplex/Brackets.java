package org.cinch.mip.cplex;

import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftProducts;

/**
 * Quadratic terms: {@code [ 2 x ^ 2 - x * y ]}, perhaps followed by {@code / 2}.
 *
 * @param products the terms in the brackets
 * @param halved whether they are divided by 2
 */
record Brackets(DraftProducts products, boolean halved) {
    /** Reads from the opening bracket on. */
    static Brackets read(Lexer lexer, Mentions mentions) throws InputException {
        DraftProducts products = new DraftProducts(lexer.quadratics());
        lexer.advance();
        do {
            double coefficient = lexer.signs();
            if (lexer.startsWithNumber()) {
                coefficient *= lexer.coefficient().value();
                lexer.advance();
                lexer.skip(Token.TIMES);
            }
            DraftColumn first = mentions.readUsed();
            if (lexer.skip(Token.TIMES)) {
                products.add(coefficient, first, mentions.readUsed());
            } else if (lexer.skip(Token.CARET)) {
                skipTwo(lexer);
                products.add(coefficient, first, first);
            } else {
                throw lexer.expected("'^ 2' or '* variable'");
            }
        } while (lexer.token().isSign());
        if (!lexer.skip(Token.CLOSE)) {
            throw lexer.expected("+, - or ']'");
        }
        boolean halved = lexer.skip(Token.SLASH);
        if (halved) {
            skipTwo(lexer);
        }
        return new Brackets(products, halved);
    }

    private static void skipTwo(Lexer lexer) throws InputException {
        if (lexer.token() != Token.NUMBER || lexer.coefficient().value() != 2) {
            throw lexer.expected("the number 2");
        }
        lexer.advance();
    }
}
