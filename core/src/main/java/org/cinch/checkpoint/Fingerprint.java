package org.cinch.checkpoint;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A digest of all in a model that decides its optimum. It is part of the file format, so it must never change.
 *
 * <p>It covers types, bounds, objective and constraints in their order, but no names. Of a constraint that is not
 * linear it covers the variables and, for a record, the components that are numbers, text, variables, rows, or lists,
 * arrays and records of those. It can't see a change in code.
 */
final class Fingerprint {
    static final int BYTES = 32;

    private final MessageDigest digest;
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every JDK has SHA-256", missing);
        }
    }

    static byte[] of(Model model) {
        Fingerprint print = new Fingerprint();
        print.add(model.variables().size());
        for (Variable variable : model.variables()) {
            print.add(variable.isInteger() ? 1 : 0);
            print.add(variable.lower());
            print.add(variable.upper());
        }
        print.add(model.sense().sign());
        print.addPart(model.objective());
        print.add(model.constraints().size());
        for (Constraint constraint : model.constraints()) {
            print.addPart(constraint instanceof QuadraticConstraint row ? QuadraticGraph.of(row, model) : constraint);
        }
        return print.digest.digest();
    }

    /** Of a constraint that is not linear, only a record can be seen into. Other objects count by their variables. */
    private void addPart(@Nullable Object part) {
        if (part instanceof LinearConstraint row) {
            add(row.lower());
            addPart(row.terms());
            add(row.upper());
        } else if (part instanceof LinearExpression sum) {
            addSum(sum);
        } else if (part instanceof Variable variable) {
            add(variable.index());
        } else if (part instanceof Number value) {
            add(value.doubleValue());
        } else if (part instanceof Boolean || part instanceof String || part instanceof Enum) {
            addText(part.toString());
        } else if (part instanceof List<?> list) {
            add(list.size());
            list.forEach(this::addPart);
        } else if (part instanceof Record record) {
            addRecord(record);
        } else if (part instanceof Constraint constraint) {
            addPart(constraint.variables());
        } else if (part != null && part.getClass().isArray()) {
            add(Array.getLength(part));
            for (int index = 0; index < Array.getLength(part); index++) {
                addPart(Array.get(part, index));
            }
        }
    }

    private void addSum(LinearExpression sum) {
        add(sum.size());
        for (int position = 0; position < sum.size(); position++) {
            add(sum.variable(position).index());
            add(sum.coefficient(position));
        }
        add(sum.constant());
    }

    private void addRecord(Record record) {
        addText(record.getClass().getSimpleName());
        if (record instanceof Constraint constraint) {
            addPart(constraint.variables());
        }
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                if (component.getAccessor().trySetAccessible()) {
                    addPart(component.getAccessor().invoke(record));
                }
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException("can't read " + component, failure);
            }
        }
    }

    private void addText(String text) {
        add(text.length());
        digest.update(text.getBytes(StandardCharsets.UTF_8));
    }

    private void add(double value) {
        digest.update(number.putDouble(0, value + 0.0).array());
    }
}
