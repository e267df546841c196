package org.cinch.flatzinc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.flatzinc.syntax.Expression.Annotation;
import org.cinch.flatzinc.syntax.Expression.Array;
import org.cinch.flatzinc.syntax.Expression.Constant;
import org.cinch.flatzinc.syntax.Expression.IntegerSet;
import org.cinch.flatzinc.syntax.Expression.Scalar;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/** A constraint or an annotation with its arguments. Asking for one of the wrong type gives the error for the user. */
public final class Call {
    private final TextSource source;
    private final long line;
    private final String name;
    private final List<Expression> arguments;

    Call(TextSource source, long line, String name, List<Expression> arguments) {
        this.source = source;
        this.line = line;
        this.name = name;
        this.arguments = arguments;
    }

    public String name() {
        return name;
    }

    /** The number of arguments. */
    public int size() {
        return arguments.size();
    }

    public void requireSize(int size) throws InputException {
        if (size() != size) {
            throw error("takes " + size + (size == 1 ? " argument" : " arguments") + ", not " + size());
        }
    }

    /** An argument whose values are all of a type. */
    public Scalar scalar(int position, Type type) throws InputException {
        if (argument(position) instanceof Scalar scalar && type.includes(scalar.type())) {
            return scalar;
        }
        throw mistyped(position, "of type " + word(type));
    }

    public List<Scalar> scalars(int position, Type type) throws InputException {
        List<Expression> elements = elements(position);
        List<Scalar> scalars = new ArrayList<>(elements.size());
        for (Expression element : elements) {
            if (!(element instanceof Scalar scalar && type.includes(scalar.type()))) {
                throw mistyped(position, "an array of " + word(type));
            }
            scalars.add(scalar);
        }
        return scalars;
    }

    public double constant(int position, Type type) throws InputException {
        if (scalar(position, type) instanceof Constant constant) {
            return constant.value();
        }
        throw mistyped(position, "a constant");
    }

    /** A constant that counts or numbers something, and so fits an {@code int} with room to spare. */
    public int index(int position) throws InputException {
        double index = constant(position, Type.INT);
        if (Math.abs(index) > 1 << 30) {
            throw mistyped(position, "between -2^30 and 2^30");
        }
        return (int) index;
    }

    public double[] constants(int position, Type type) throws InputException {
        List<Expression> elements = elements(position);
        double[] values = new double[elements.size()];
        for (int index = 0; index < values.length; index++) {
            if (!(elements.get(index) instanceof Constant constant && type.includes(constant.type()))) {
                throw mistyped(position, "an array of constants of type " + word(type));
            }
            values[index] = constant.value();
        }
        return values;
    }

    public ValueSet set(int position) throws InputException {
        if (argument(position) instanceof IntegerSet set) {
            return set.values();
        }
        throw mistyped(position, "a set of integers");
    }

    public Call annotation(int position) throws InputException {
        return nested(argument(position), position);
    }

    public List<Call> annotations(int position) throws InputException {
        List<Call> calls = new ArrayList<>();
        for (Expression element : elements(position)) {
            calls.add(nested(element, position));
        }
        return calls;
    }

    /** Checks that two arguments are arrays of one length. */
    public void requireSameLength(int first, int second) throws InputException {
        if (elements(first).size() != elements(second).size()) {
            throw error("has arrays of " + elements(first).size() + " and "
                    + elements(second).size() + " elements, whose lengths must be equal");
        }
    }

    /** An error at this call's line, whose cause goes on from its name. */
    public InputException error(String cause) {
        return source.error(line, Diagnostic.quote(name) + " " + cause);
    }

    /** A warning likewise. */
    public void warn(String cause) {
        source.warn(line, Diagnostic.quote(name) + " " + cause);
    }

    private Call nested(Expression expression, int position) throws InputException {
        if (expression instanceof Annotation annotation) {
            return new Call(source, line, annotation.name(), annotation.arguments());
        }
        throw mistyped(position, "made of annotations");
    }

    private List<Expression> elements(int position) throws InputException {
        if (argument(position) instanceof Array array) {
            return array.elements();
        }
        throw mistyped(position, "an array");
    }

    private Expression argument(int position) throws InputException {
        if (position >= size()) {
            throw error("has too few arguments");
        }
        return arguments.get(position);
    }

    private InputException mistyped(int position, String wanted) {
        return error("needs argument " + (position + 1) + " to be " + wanted);
    }

    private static String word(Type type) {
        return type.name().toLowerCase(Locale.ROOT);
    }
}
