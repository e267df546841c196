package org.cinch.flatzinc.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.flatzinc.syntax.Expression.Annotation;
import org.cinch.flatzinc.syntax.Expression.Array;
import org.cinch.flatzinc.syntax.Expression.Constant;
import org.cinch.flatzinc.syntax.Expression.IntegerSet;
import org.cinch.flatzinc.syntax.Expression.Interval;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Reads expressions and annotations, and knows what each declared name stands for. */
final class ExpressionParser {
    /** Deeper nesting could overflow the stack, and no model has it. */
    private static final int DEEPEST = 500;

    private static final Annotation STRING = new Annotation("", List.of());

    private final TextSource source;
    private final Lexer lexer;
    private final Map<String, Expression> declared = new HashMap<>();
    private boolean inAnnotation;
    private int depth;

    ExpressionParser(TextSource source, Lexer lexer) {
        this.source = source;
        this.lexer = lexer;
        declared.put("false", new Constant(Type.BOOL, 0));
        declared.put("true", new Constant(Type.BOOL, 1));
    }

    void declare(String name, Expression meaning, long line) throws InputException {
        if (declared.putIfAbsent(name, meaning) != null) {
            throw source.error(line, Diagnostic.quote(name) + " is declared twice");
        }
    }

    /** The annotations that follow, if there are any. */
    List<Annotation> annotations() throws InputException {
        if (lexer.token() != Token.ANNOTATION) {
            return List.of();
        }
        List<Annotation> annotations = new ArrayList<>(2);
        inAnnotation = true;
        while (lexer.accept(Token.ANNOTATION)) {
            annotations.add(lexer.accept(Token.STRING) ? STRING : annotation(lexer.expectName()));
        }
        inAnnotation = false;
        return annotations;
    }

    /** The expressions up to a closing bracket, which is skipped. */
    List<Expression> list(Token closing) throws InputException {
        if (++depth > DEEPEST) {
            throw source.error("brackets are nested more than " + DEEPEST + " deep");
        }
        List<Expression> elements = new ArrayList<>(4);
        while (!lexer.accept(closing)) {
            elements.add(expression());
            if (!lexer.accept(Token.COMMA) && lexer.token() != closing) {
                throw lexer.unexpected("',' or " + closing.description);
            }
        }
        depth--;
        return elements;
    }

    Expression expression() throws InputException {
        if (lexer.token() == Token.NAME) {
            return named();
        } else if (lexer.accept(Token.OPEN_BRACKET)) {
            return new Array(list(Token.CLOSE_BRACKET));
        } else if (inAnnotation && lexer.accept(Token.STRING)) {
            return STRING;
        }
        Expression expression = literal();
        while (expression instanceof IntegerSet first && lexer.accept("union")) {
            if (!(literal() instanceof IntegerSet second)) {
                throw source.error("'union' must stand between sets of integers");
            }
            expression = new IntegerSet(first.values().union(second.values()));
        }
        return expression;
    }

    private Expression named() throws InputException {
        long line = source.lineNumber();
        String name = lexer.expectName();
        Expression meaning = declared.get(name);
        if (inAnnotation && (meaning == null || lexer.token() == Token.OPEN_PARENTHESIS)) {
            return annotation(name);
        } else if (meaning == null) {
            throw source.error(line, Diagnostic.quote(name) + " has not been declared");
        } else if (meaning instanceof Array array && lexer.accept(Token.OPEN_BRACKET)) {
            double position = lexer.number();
            lexer.expect(Token.INTEGER);
            lexer.expect(Token.CLOSE_BRACKET);
            if (position < 1 || position > array.elements().size()) {
                throw source.error(line, Diagnostic.quote(name) + " has no element " + (long) position);
            }
            return array.elements().get((int) position - 1);
        }
        return meaning;
    }

    private Annotation annotation(String name) throws InputException {
        return new Annotation(name, lexer.accept(Token.OPEN_PARENTHESIS) ? list(Token.CLOSE_PARENTHESIS) : List.of());
    }

    /** A number, a range or a set. */
    private Expression literal() throws InputException {
        if (lexer.accept(Token.OPEN_BRACE)) {
            LongArrayList values = new LongArrayList();
            for (Expression element : list(Token.CLOSE_BRACE)) {
                if (!(element instanceof Constant constant && constant.type() == Type.INT)) {
                    throw source.error("a set may hold only integers");
                }
                values.add((long) constant.value());
            }
            return new IntegerSet(ValueSet.of(values.toArray()));
        }
        Constant lower = number();
        if (!lexer.accept(Token.RANGE)) {
            return lower;
        }
        Constant upper = number();
        boolean isFloat = (lower.type() == Type.FLOAT && Double.isFinite(lower.value()))
                || (upper.type() == Type.FLOAT && Double.isFinite(upper.value()))
                || (lower.type() == Type.FLOAT && upper.type() == Type.FLOAT);
        // Infinities become the least and the greatest long, which a set takes for no end.
        return isFloat
                ? new Interval(lower.value(), upper.value())
                : new IntegerSet(ValueSet.range((long) lower.value(), (long) upper.value()));
    }

    private Constant number() throws InputException {
        if (lexer.token() != Token.INTEGER && lexer.token() != Token.FLOAT) {
            throw lexer.unexpected("a value");
        }
        Constant number = new Constant(lexer.token() == Token.INTEGER ? Type.INT : Type.FLOAT, lexer.number());
        lexer.advance();
        return number;
    }
}
