package org.cinch.flatzinc.syntax;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.flatzinc.syntax.Expression.Annotation;
import org.cinch.flatzinc.syntax.Expression.Array;
import org.cinch.flatzinc.syntax.Expression.Constant;
import org.cinch.flatzinc.syntax.Expression.IntegerSet;
import org.cinch.flatzinc.syntax.Expression.Interval;
import org.cinch.flatzinc.syntax.Expression.Scalar;
import org.cinch.flatzinc.syntax.Expression.Unknown;
import org.cinch.flatzinc.syntax.Program.Output;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Sense;

/**
 * Reads the items of a FlatZinc file, by the grammar in the MiniZinc handbook, in any order that declares before use.
 */
public final class Parser {
    private static final Expression TRUTH_VALUES = new IntegerSet(ValueSet.range(0, 1));
    private static final Expression ALL_NUMBERS = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** An array without a value makes its own variables. One of this size would not fit the heap. */
    private static final int LONGEST_ARRAY = 100_000_000;

    private final TextSource source;
    private final Lexer lexer;
    private final ExpressionParser expressions;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<Expression> domains = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();

    /** Where the current item begins. */
    private long line;

    /** The type in a declaration, or that of its array's elements. A set's {@code type} means nothing. */
    private record Declared(boolean isVariable, boolean isSet, Type type, Expression domain) {}

    private Parser(TextSource source) throws InputException {
        this.source = source;
        lexer = new Lexer(source);
        expressions = new ExpressionParser(source, lexer);
    }

    /** Reads a whole file. */
    public static Program parse(TextSource source) throws InputException {
        return new Parser(source).program();
    }

    private Program program() throws InputException {
        while (true) {
            line = source.lineNumber();
            if (lexer.token() == Token.END) {
                throw source.error("the file ends without a solve item");
            } else if (lexer.accept("constraint")) {
                constraint();
            } else if (lexer.accept("predicate")) {
                while (lexer.token() != Token.SEMICOLON && lexer.token() != Token.END) {
                    lexer.advance();
                }
            } else if (lexer.accept("solve")) {
                return goal();
            } else {
                declaration();
            }
            lexer.expect(Token.SEMICOLON);
        }
    }

    private void constraint() throws InputException {
        String name = lexer.expectName();
        lexer.expect(Token.OPEN_PARENTHESIS);
        calls.add(call(name, expressions.list(Token.CLOSE_PARENTHESIS)));
        expressions.annotations();
    }

    private Program goal() throws InputException {
        List<Call> annotations = new ArrayList<>();
        for (Annotation annotation : expressions.annotations()) {
            annotations.add(call(annotation.name(), annotation.arguments()));
        }
        Sense sense = Sense.MINIMIZE;
        Scalar objective = null;
        if (lexer.accept("maximize")) {
            sense = Sense.MAXIMIZE;
            objective = call("maximize", List.of(expressions.expression())).scalar(0, Type.FLOAT);
        } else if (lexer.accept("minimize")) {
            objective = call("minimize", List.of(expressions.expression())).scalar(0, Type.FLOAT);
        } else if (!lexer.accept("satisfy")) {
            throw lexer.unexpected("'satisfy', 'minimize' or 'maximize'");
        }
        if (lexer.token() != Token.END) {
            lexer.expect(Token.SEMICOLON);
        }
        if (lexer.token() != Token.END) {
            throw lexer.unexpected("nothing after the solve item");
        }
        return new Program(unknowns, domains, calls, outputs, sense, objective, annotations);
    }

    private void declaration() throws InputException {
        long length = lexer.accept("array") ? arrayLength() : -1;
        Declared declared = type();
        lexer.expect(Token.COLON);
        String name = lexer.expectName();
        List<Annotation> annotations = expressions.annotations();
        Expression value = lexer.accept(Token.EQUALS) ? expressions.expression() : null;
        List<Expression> elements = new ArrayList<>();
        if (length < 0) {
            elements.add(value == null ? newUnknown(name, declared) : checked(name, declared, value));
        } else if (value == null) {
            for (int position = 1; position <= length; position++) {
                elements.add(newUnknown(name + "[" + position + "]", declared));
            }
        } else if (value instanceof Array array && array.elements().size() == length) {
            for (Expression element : array.elements()) {
                elements.add(checked(name, declared, element));
            }
        } else {
            throw error(name, "must be given an array of " + length + " elements");
        }
        expressions.declare(name, length < 0 ? elements.get(0) : new Array(elements), line);
        for (Annotation annotation : annotations) {
            if (length < 0 && annotation.name().equals("output_var")) {
                outputs.add(new Output(name, declared.type(), List.of(), elements));
            } else if (length >= 0 && annotation.name().equals("output_array")) {
                outputs.add(new Output(name, declared.type(), dimensions(name, annotation), elements));
            }
        }
    }

    private long arrayLength() throws InputException {
        lexer.expect(Token.OPEN_BRACKET);
        double first = lexer.number();
        lexer.expect(Token.INTEGER);
        lexer.expect(Token.RANGE);
        double last = lexer.number();
        lexer.expect(Token.INTEGER);
        if (first != 1 || last < 0 || last > LONGEST_ARRAY) {
            throw source.error(line, "the indices of an array must run from 1 to at most " + LONGEST_ARRAY);
        }
        lexer.expect(Token.CLOSE_BRACKET);
        lexer.expect("of");
        return (long) last;
    }

    private Declared type() throws InputException {
        boolean isVariable = lexer.accept("var");
        boolean isSet = lexer.accept("set");
        if (isSet) {
            lexer.expect("of");
        }
        if (lexer.accept("bool")) {
            return new Declared(isVariable, isSet, Type.BOOL, TRUTH_VALUES);
        } else if (lexer.accept("int")) {
            return new Declared(isVariable, isSet, Type.INT, ALL_NUMBERS);
        } else if (lexer.accept("float")) {
            return new Declared(isVariable, isSet, Type.FLOAT, ALL_NUMBERS);
        } else if (lexer.token() != Token.INTEGER
                && lexer.token() != Token.FLOAT
                && lexer.token() != Token.OPEN_BRACE) {
            throw lexer.unexpected(isVariable || isSet ? "a type" : "a declaration, a constraint or a solve item");
        }
        Expression domain = expressions.expression();
        if (domain instanceof Constant) {
            throw lexer.unexpected("'..'");
        }
        return new Declared(isVariable, isSet, domain instanceof Interval ? Type.FLOAT : Type.INT, domain);
    }

    private Unknown newUnknown(String name, Declared declared) throws InputException {
        if (!declared.isVariable()) {
            throw error(name, "is a parameter, and needs a value");
        } else if (declared.isSet()) {
            throw error(name, "is a set variable; compile the model with Cinch's library, which replaces those");
        }
        Unknown unknown = new Unknown(unknowns.size(), name, declared.type());
        unknowns.add(unknown);
        domains.add(declared.domain());
        return unknown;
    }

    /** A value that a declaration gives. The declared domain becomes a constraint on it. */
    private Expression checked(String name, Declared declared, Expression value) throws InputException {
        boolean fits = declared.isSet()
                ? value instanceof IntegerSet
                : value instanceof Scalar scalar && declared.type().includes(scalar.type());
        if (!fits || (value instanceof Unknown && !declared.isVariable())) {
            throw error(name, "is given a value of another type");
        }
        if (declared.domain() instanceof Interval interval) {
            if (Double.isFinite(interval.lower()) || Double.isFinite(interval.upper())) {
                Constant lower = new Constant(Type.FLOAT, interval.lower());
                calls.add(call("float_in", List.of(value, lower, new Constant(Type.FLOAT, interval.upper()))));
            }
        } else if (declared.type() == Type.INT && !declared.isSet()) {
            calls.add(call("set_in", List.of(value, declared.domain())));
        }
        return value;
    }

    private List<ValueSet> dimensions(String name, Annotation annotation) throws InputException {
        List<ValueSet> dimensions = new ArrayList<>();
        if (annotation.arguments().size() == 1 && annotation.arguments().get(0) instanceof Array ranges) {
            for (Expression range : ranges.elements()) {
                if (range instanceof IntegerSet set && set.values().rangeCount() <= 1) {
                    dimensions.add(set.values());
                }
            }
            if (!dimensions.isEmpty() && dimensions.size() == ranges.elements().size()) {
                return dimensions;
            }
        }
        throw error(name, "needs an array of index ranges in 'output_array'");
    }

    private Call call(String name, List<Expression> arguments) {
        return new Call(source, line, name, arguments);
    }

    private InputException error(String name, String cause) {
        return source.error(line, Diagnostic.quote(name) + " " + cause);
    }
}
