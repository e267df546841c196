package org.cinch.ampl.nl;

import java.util.ArrayList;
import java.util.List;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.numerics.Tolerances;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/** Reads the segments that follow the header, in whatever order they come. */
public final class NlParser {
    /** The bits of a suffix's kind: what it belongs to, and whether its values are real numbers. */
    private static final int OWNER = 3;

    private static final int REAL = 4;

    private final Header header;
    private final Tokens tokens;
    private final TreeParser trees;
    private final NlFile file;

    private NlParser(Header header) {
        this.header = header;
        tokens = header.body;
        trees = new TreeParser(header);
        file = new NlFile(header);
    }

    /** Reads a whole file. */
    public static NlFile parse(TextSource source) throws InputException {
        return parse(new Header(source, new TextTokens(source, false)));
    }

    /** Reads a whole file, and refuses it if its numbers would be rounded, there or by their translation. */
    public static NlFile parseExactly(TextSource source) throws InputException {
        NlFile file = parse(new Header(source, new TextTokens(source, true)));
        if (file.header.objectives > 1) {
            throw source.error(0, "a model with several objectives can't be read exactly");
        }
        file.rows.requireLinearParts(source);
        file.objectives.requireLinearParts(source);
        return file;
    }

    private static NlFile parse(Header header) throws InputException {
        NlParser parser = new NlParser(header);
        for (int key = parser.tokens.key(); key != Tokens.END; key = parser.tokens.key()) {
            parser.segment(key);
        }
        parser.requireComplete();
        return parser.file;
    }

    private void segment(int key) throws InputException {
        switch (key) {
            case 'C' -> formula(file.rows, rowNumber());
            case 'O' -> objective();
            case 'V' -> definition();
            case 'J' -> linearPart(file.rows, rowNumber());
            case 'G' -> linearPart(file.objectives, objectiveNumber());
            case 'b' -> intervals(file.bounds, header.variables, "variable");
            case 'r' -> intervals(file.sides, header.rows, "constraint");
            case 'x' -> values(tokens.count("the number of start values"), header.variables, true, file.start);
            case 'd' -> values(tokens.count("the number of duals"), header.rows, true, new IntDoubleHashMap());
            case 'k' -> skipColumnLengths();
            case 'S' -> suffix();
            case 'F' -> throw importedFunction();
            case 'L' -> throw tokens.error("logical constraints are not supported");
            default -> throw tokens.unexpected(key, "a segment");
        }
    }

    private int rowNumber() throws InputException {
        return tokens.integer("a constraint's number", 0, header.rows);
    }

    private int objectiveNumber() throws InputException {
        return tokens.integer("an objective's number", 0, header.objectives);
    }

    private void objective() throws InputException {
        int index = objectiveNumber();
        if (tokens.integer("the objective's direction", 0, 2) == 1) {
            file.maximized.add(index);
        }
        formula(file.objectives, index);
    }

    private void formula(Functions functions, int index) throws InputException {
        requireFirst(!functions.formulas.containsKey(index));
        long line = tokens.line();
        functions.formulas.put(index, new NlExpression(trees.expression(), line));
    }

    private void definition() throws InputException {
        long line = tokens.line();
        int index = tokens.integer(
                "a defined variable's number", header.variables, (long) header.variables + header.definitions);
        requireFirst(!file.definitions.containsKey(index));
        int count = tokens.count("the number of linear terms");
        tokens.integer("the place of the defined variable's use");
        List<ExpressionNode> terms = new ArrayList<>();
        while (terms.size() < count) {
            tokens.begin();
            ExpressionNode variable = trees.reference();
            terms.add(ExpressionNode.of(Operator.TIMES, new ExpressionNode.Constant(coefficient()), variable));
        }
        terms.add(trees.expression());
        file.definitions.put(index, new NlExpression(new ExpressionNode.Operation(Operator.SUM, terms), line));
        trees.define(index);
    }

    private void linearPart(Functions functions, int index) throws InputException {
        LinearEntries entries = new LinearEntries();
        requireFirst(functions.linearParts.put(index, entries) == null);
        int count = tokens.count("the number of entries");
        for (int entry = 0; entry < count; entry++) {
            tokens.begin();
            entries.variables().add(tokens.integer("a variable's number", 0, header.variables));
            entries.coefficients().add(coefficient());
        }
        functions.entryCount += count;
    }

    private double coefficient() throws InputException {
        double value = tokens.number("a coefficient");
        if (Math.abs(value) >= Tolerances.INFINITE_BOUND) {
            throw tokens.error("the coefficient " + value + " is infinite: its magnitude is 1e20 or more");
        }
        return value;
    }

    private void intervals(Intervals intervals, int count, String owner) throws InputException {
        requireFirst(intervals.lower().isEmpty());
        for (int index = 0; index < count; index++) {
            int kind = tokens.key();
            if (kind == '5') {
                throw tokens.error("complementarity constraints are not supported");
            } else if (kind < '0' || kind > '4') {
                throw tokens.unexpected(kind, "the bounds of " + owner + " " + index + " of the header's " + count);
            }
            double lower = kind == '1' || kind == '3' ? Double.NEGATIVE_INFINITY : bound();
            double upper = kind == '4' ? lower : kind == '2' || kind == '3' ? Double.POSITIVE_INFINITY : bound();
            if (lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
                throw tokens.error("no number can meet the infinite bound of " + owner + " " + index);
            }
            intervals.lower().add(lower);
            intervals.upper().add(upper);
        }
    }

    private double bound() throws InputException {
        double value = tokens.number("a bound");
        return Math.abs(value) >= Tolerances.INFINITE_BOUND ? value * Double.POSITIVE_INFINITY : value;
    }

    private void skipColumnLengths() throws InputException {
        for (int left = tokens.count("the number of column lengths"); left > 0; left--) {
            tokens.begin();
            tokens.count("a sum of column lengths");
        }
    }

    private void suffix() throws InputException {
        int kind = tokens.count("the kind of suffix");
        int count = tokens.count("the number of values");
        String name = tokens.name();
        int[] owners = {header.variables, header.rows, header.objectives, 1};
        IntDoubleHashMap values = new IntDoubleHashMap();
        values(count, owners[kind & OWNER], (kind & REAL) != 0, values);
        if ((kind & OWNER) <= 1) {
            requireFirst(((kind & OWNER) == 0 ? file.variableSuffixes : file.rowSuffixes).put(name, values) == null);
        }
    }

    private void values(int count, int owners, boolean real, IntDoubleHashMap values) throws InputException {
        for (int entry = 0; entry < count; entry++) {
            tokens.begin();
            int index = tokens.integer("an index", 0, owners);
            values.put(index, real ? tokens.number("a value") : tokens.integer("a whole value"));
        }
    }

    private InputException importedFunction() throws InputException {
        tokens.integer("a function's number");
        tokens.integer("a function's kind");
        tokens.integer("a function's number of arguments");
        return tokens.error("the imported function " + Diagnostic.quote(tokens.name()) + " is not supported");
    }

    private void requireFirst(boolean isFirst) throws InputException {
        if (!isFirst) {
            throw tokens.error("this segment is given twice");
        }
    }

    /** The format has no end mark, so the counts are what shows a truncation. */
    private void requireComplete() throws InputException {
        require(header.variables, "variables", file.bounds.lower().size(), "the b segment");
        require(header.rows, "constraints", file.sides.lower().size(), "the r segment");
        require(header.rows, "constraints", file.rows.formulas.size(), "C segments");
        require(header.objectives, "objectives", file.objectives.formulas.size(), "O segments");
        require(header.definitions, "defined variables", file.definitions.size(), "V segments");
        require(header.rowEntries, "entries of constraints", file.rows.entryCount, "J segments");
        require(header.objectiveEntries, "entries of objectives", file.objectives.entryCount, "G segments");
    }

    private void require(int declared, String things, long found, String place) throws InputException {
        if (found != declared) {
            throw tokens.error("the header declares " + declared + " " + things + ", but there are " + found + " in "
                    + place + (found < declared ? "; the file may be truncated" : ""));
        }
    }
}
