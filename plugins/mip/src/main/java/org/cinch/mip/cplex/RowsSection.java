package org.cinch.mip.cplex;

import java.util.ArrayList;
import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftProducts;
import org.cinch.mip.draft.DraftSwitch;
import org.cinch.mip.draft.Numeral;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.jspecify.annotations.Nullable;

/** Rows of the form {@code [name:] [binary = value ->] [number relation] sum relation number}. */
final class RowsSection {
    private record Inequality(Sum sum, Sides sides) {}

    private record Row(@Nullable String name, @Nullable DraftSwitch condition, Inequality inequality) {}

    private final TextSource source;
    private final Lexer lexer;
    private final Mentions mentions;
    private final List<Row> rows = new ArrayList<>();

    RowsSection(TextSource source, Lexer lexer, Mentions mentions) {
        this.source = source;
        this.lexer = lexer;
        this.mentions = mentions;
    }

    void read() throws InputException {
        while (!lexer.endsSection()) {
            String name = lexer.token() == Token.LABEL ? lexer.name() : null;
            lexer.skip(Token.LABEL);
            Inequality first = readInequality();
            rows.add(lexer.token() == Token.ARROW ? readImplied(name, first) : new Row(name, null, first));
            if (lexer.startsBackArrow()) {
                throw lexer.error("indicator constraints with '<->' or '<-' are not supported; only '->' is");
            }
            // Otherwise the y of "x >= 2 y" would quietly open the next row.
            if (!lexer.startsLine() && lexer.token() != Token.LABEL && !lexer.endsSection()) {
                throw lexer.expected("the row to end with one number on its right");
            }
        }
    }

    void addTo(Model model) throws InputException {
        for (Row row : rows) {
            Sides sides = row.inequality().sides();
            LinearExpression terms = row.inequality().sum().terms(model);
            Numeral shift = row.inequality().sum().constant().withSign(-1);
            Numeral lower = lexer.numerals().sum(sides.lower(), shift);
            Numeral upper = lexer.numerals().sum(sides.upper(), shift);
            LinearConstraint linear = Numeral.row(lower, terms, upper);
            DraftSwitch condition = row.condition();
            Constraint constraint = condition == null ? linear : condition.implying(linear, model, source);
            DraftProducts products = row.inequality().sum().products();
            if (products != null) {
                constraint = products.between(model, lower.value(), terms, upper.value());
            }
            String name = row.name();
            if (name == null) {
                model.add(constraint);
            } else {
                model.add(name, constraint);
            }
        }
    }

    private Row readImplied(@Nullable String name, Inequality condition) throws InputException {
        DraftColumn column = condition.sum().loneColumn();
        double value = condition.sides().lower().value();
        if (column == null || value != condition.sides().upper().value() || (value != 0 && value != 1)) {
            throw lexer.error("the condition before '->' must be 'variable = 0' or 'variable = 1'");
        }
        DraftSwitch onlyIf = new DraftSwitch(column, value == 1, lexer.line());
        lexer.advance();
        Inequality implied = readInequality();
        if (implied.sum().products() != null) {
            throw source.error(lexer.previousLine(), "an indicator constraint can't have quadratic terms");
        }
        return new Row(name, onlyIf, implied);
    }

    private Inequality readInequality() throws InputException {
        Sum left = Sum.read(lexer, mentions);
        Token relation = lexer.relation();
        double sign = lexer.signs();
        if (!left.isConstant() || (lexer.token() == Token.NUMBER && lexer.endsLine())) {
            if (Double.isInfinite(left.constant().value())) {
                throw lexer.expected("a variable");
            }
            return checked(left, Sides.NONE.with(relation, lexer.signedLimit().withSign(sign)));
        }
        Sum middle = Sum.readAfterSign(lexer, mentions, sign);
        if (Double.isInfinite(middle.constant().value())) {
            throw lexer.error("the middle of a ranged row is infinite");
        }
        Sides sides = Sides.NONE.with(relation.mirrored(), left.constant());
        if (relation != Token.EQUAL && lexer.skip(relation)) {
            sides = sides.with(relation, lexer.signedLimit());
        }
        return checked(middle, sides);
    }

    private Inequality checked(Sum sum, Sides sides) throws InputException {
        return new Inequality(sum, sides.requireMeetable(source, lexer.previousLine()));
    }
}
