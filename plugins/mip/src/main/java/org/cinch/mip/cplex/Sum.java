package org.cinch.mip.cplex;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftProducts;
import org.cinch.mip.draft.Numeral;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/** Terms and constants joined by signs. */
final class Sum {
    private final DraftTerms terms;
    private Numeral constant = Numeral.ZERO;
    private int parts;
    private @Nullable DraftColumn lastUnweighted;
    private @Nullable DraftProducts products;
    private long lineNotHalved;

    private Sum(Lexer lexer) {
        terms = new DraftTerms(lexer.numerals());
    }

    /** Reads a sum, which may be empty. */
    static Sum read(Lexer lexer, Mentions mentions) throws InputException {
        Token first = lexer.token();
        boolean present = first.isSign() || first == Token.NUMBER || first == Token.NAME || first == Token.OPEN;
        return present ? readAfterSign(lexer, mentions, lexer.signs()) : new Sum(lexer);
    }

    static Sum readAfterSign(Lexer lexer, Mentions mentions, double firstSign) throws InputException {
        Sum sum = new Sum(lexer);
        sum.readPart(lexer, mentions, firstSign);
        while (lexer.token().isSign()) {
            sum.readPart(lexer, mentions, lexer.signs());
        }
        if (lexer.token() == Token.TIMES || lexer.token() == Token.CARET) {
            throw lexer.expected("a linear term (quadratic terms go in square brackets)");
        }
        return sum;
    }

    private void readPart(Lexer lexer, Mentions mentions, double sign) throws InputException {
        parts++;
        if (lexer.token() == Token.OPEN) {
            readBrackets(lexer, mentions, sign);
            return;
        }
        Numeral coefficient = Numeral.ONE.withSign(sign);
        if (lexer.startsWithNumber()) {
            // The side that opens a ranged row is the only part that may be infinite.
            boolean opensRange = parts == 1 && lexer.precedesRelation();
            coefficient = (opensRange ? lexer.limit() : lexer.coefficient()).withSign(sign);
            lexer.advance();
            if (!lexer.skip(Token.TIMES) && !lexer.takesAsName()) {
                constant = lexer.numerals().sum(constant, coefficient);
                return;
            }
        }
        if (!lexer.takesAsName()) {
            throw lexer.expected("a term");
        }
        DraftColumn column = mentions.readUsed();
        terms.add(coefficient, column);
        lastUnweighted = coefficient.value() == 1 ? column : null;
    }

    private void readBrackets(Lexer lexer, Mentions mentions, double sign) throws InputException {
        DraftProducts all = products == null ? new DraftProducts(lexer.quadratics()) : products;
        Brackets brackets = Brackets.read(lexer, mentions);
        all.addAll(brackets.halved() ? sign / 2 : sign, brackets.products());
        products = all;
        lineNotHalved = brackets.halved() ? lineNotHalved : lexer.previousLine();
    }

    boolean isConstant() {
        return parts > 0 && terms.size() == 0 && products == null;
    }

    Numeral constant() {
        return constant;
    }

    /** The variable, if the sum is nothing else. */
    @Nullable
    DraftColumn loneColumn() {
        return parts == 1 ? lastUnweighted : null;
    }

    /** The quadratic terms, if there are any. */
    @Nullable
    DraftProducts products() {
        return products;
    }

    /** Programs disagree on whether an objective's brackets are halved without saying so. */
    void optimize(Model model, Sense sense, TextSource source) throws InputException {
        if (lineNotHalved > 0) {
            throw source.error(lineNotHalved, "quadratic terms in the objective must be followed by '/ 2'");
        }
        if (products == null) {
            model.optimize(sense, constant.addTo(terms(model)));
        } else {
            products.optimize(model, sense, constant.addTo(terms(model)));
        }
    }

    /** The linear part, without the constant. */
    LinearExpression terms(Model model) {
        return terms.toExpression(model);
    }
}
