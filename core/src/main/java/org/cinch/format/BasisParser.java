package org.cinch.format;

import static org.cinch.format.Diagnostic.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cinch.lp.BasisStatus;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Basis;

/** Reads a basis file. A name may have blanks in it, so the model's names decide where a line's fields end. */
final class BasisParser {
    private static final int MOST_WORDS = 64;

    /** What Clp writes in place of a row when a value follows. */
    private static final String NO_ROW = "_dummy_";

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    private final Model model;
    private final TextSource source;
    private final BasisNames<Variable> variableNames;
    private final BasisNames<LinearConstraint> rowNames;
    private final Map<Variable, BasisStatus> variables = new LinkedHashMap<>();
    private final Map<LinearConstraint, BasisStatus> rows = new LinkedHashMap<>();

    BasisParser(Model model, TextSource source) {
        this.model = model;
        this.source = source;
        variableNames = BasisNames.ofVariables(model);
        rowNames = BasisNames.ofRows(model);
    }

    Basis parse() throws InputException {
        boolean ended = false;
        while (source.nextLine()) {
            String line = BasisNames.key(source.text(0, source.length()));
            if (!ended && !line.isEmpty() && !line.startsWith("*")) {
                ended = !read(List.of(line.split(" ", MOST_WORDS)));
            }
        }
        if (!ended) {
            throw source.error("the file ends before ENDATA");
        }
        for (Variable variable : model.variables()) {
            variables.putIfAbsent(variable, nonbasic(false, variable.lower(), variable.upper()));
        }
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint row) {
                rows.putIfAbsent(row, BasisStatus.BASIC);
            }
        }
        return new Basis(variables, rows);
    }

    /** Returns false at the end of the data. */
    private boolean read(List<String> words) throws InputException {
        String code = words.get(0).toUpperCase(Locale.ROOT);
        List<String> fields = words.subList(1, words.size());
        switch (code) {
            case "XL", "XU" -> readPair(fields, code.equals("XU"));
            case "LL", "UL", "BS" -> readSingle(fields, code);
            case "NAME", "ENDATA" -> {}
            default ->
                throw source.error("expected NAME, XL, XU, LL, UL, BS or ENDATA, but found " + quote(words.get(0))
                        + "; this must be a basis in the MPS format");
        }
        return !code.equals("ENDATA");
    }

    private void readPair(List<String> fields, boolean atUpper) throws InputException {
        List<String> names = splits(fields).isEmpty() ? withoutValue(fields) : fields;
        List<Integer> splits = splits(names);
        if (splits.size() > 1) {
            throw source.error("the names in " + quote(String.join(" ", names)) + " can be told apart in several ways");
        } else if (splits.isEmpty()) {
            throw source.error(whyNoPair(names.size() < 2 ? fields : names));
        }
        set(variableNames.get(names.subList(0, splits.get(0)), source), BasisStatus.BASIC);
        List<String> rowName = names.subList(splits.get(0), names.size());
        LinearConstraint row = rowNames.get(rowName, source);
        if (rows.put(row, nonbasic(atUpper, row.lower(), row.upper())) != null) {
            throw source.error("row " + quote(String.join(" ", rowName)) + " is listed twice");
        }
    }

    private void readSingle(List<String> fields, String code) throws InputException {
        List<String> name = variableNames.has(fields) ? fields : withoutValue(fields);
        if (!variableNames.has(name)
                && name.size() > 1
                && name.get(name.size() - 1).equals(NO_ROW)) {
            name = name.subList(0, name.size() - 1);
        }
        if (!variableNames.has(name)) {
            throw source.error(name.isEmpty() ? "expected a variable after " + code : lacks("variable", name));
        }
        Variable variable = variableNames.get(name, source);
        set(
                variable,
                code.equals("BS")
                        ? BasisStatus.BASIC
                        : nonbasic(code.equals("UL"), variable.lower(), variable.upper()));
    }

    /** The numbers of words after which a variable's name ends and a row's begins. */
    private List<Integer> splits(List<String> words) {
        return IntStream.range(1, words.size())
                .filter(end ->
                        variableNames.has(words.subList(0, end)) && rowNames.has(words.subList(end, words.size())))
                .boxed()
                .toList();
    }

    private String whyNoPair(List<String> words) {
        if (words.size() < 2) {
            return "expected a variable and a row";
        }
        int end = words.size() - 1;
        while (end > 1 && !variableNames.has(words.subList(0, end))) {
            end--;
        }
        return variableNames.has(words.subList(0, end))
                ? lacks("row", words.subList(end, words.size()))
                : lacks("variable", words.subList(0, end));
    }

    private void set(Variable variable, BasisStatus status) throws InputException {
        if (variables.put(variable, status) != null) {
            throw source.error("variable " + quote(variable.name()) + " is listed twice");
        }
    }

    private static String lacks(String kind, List<String> name) {
        return "the model has no " + kind + " " + quote(String.join(" ", name));
    }

    private static List<String> withoutValue(List<String> fields) {
        boolean hasValue = fields.size() > 1
                && NUMBER.matcher(fields.get(fields.size() - 1)).matches();
        return hasValue ? fields.subList(0, fields.size() - 1) : fields;
    }

    /** Some solvers give the side of a row's slack and not of its activity, but with one side there is no choice. */
    private static BasisStatus nonbasic(boolean atUpper, double lower, double upper) {
        if (Double.isFinite(upper) && (atUpper || Double.isInfinite(lower))) {
            return BasisStatus.AT_UPPER;
        }
        return Double.isFinite(lower) ? BasisStatus.AT_LOWER : BasisStatus.FREE;
    }
}
