package org.cinch.format;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import org.cinch.lp.BasisStatus;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Basis;

/**
 * Bases in the MPS format. It lists what differs from the basis of all rows with each variable at its lower bound: a
 * basic variable together with a nonbasic row, or a variable at its upper bound.
 */
public final class BasisFiles {
    /** The width of a name in the fixed format, in which the first one starts in column 5 and the second in 15. */
    private static final int FIELD = 8;

    private BasisFiles() {}

    /** Reads a file, which may be compressed. */
    public static Basis read(Path file, Model model) throws InputException {
        return TextFiles.read(file, source -> new BasisParser(model, source).parse());
    }

    /** Writes a file, compressed as its name says. See {@link #write(Writer, Model, Basis)}. */
    public static void write(Path file, Model model, Basis basis) throws IOException {
        StringWriter whole = new StringWriter();
        write(whole, model, basis);
        try (Writer text = TextFiles.writer(file)) {
            text.write(whole.toString());
        }
    }

    /**
     * Writes a basis, in the fixed format's columns as far as the names are short enough.
     *
     * @throws IllegalArgumentException if a name that it needs is not unique
     */
    public static void write(Writer text, Model model, Basis basis) throws IOException {
        BasisNames<Variable> variables = BasisNames.ofVariables(model);
        BasisNames<LinearConstraint> rows = BasisNames.ofRows(model);
        Iterator<LinearConstraint> nonbasic = model.constraints().stream()
                .filter(LinearConstraint.class::isInstance)
                .map(LinearConstraint.class::cast)
                .distinct()
                .filter(row -> basis.rows().getOrDefault(row, BasisStatus.BASIC) != BasisStatus.BASIC)
                .iterator();
        text.write("NAME          " + BasisNames.key(model.name()) + "\n");
        for (Variable variable : model.variables()) {
            BasisStatus status = basis.variables().get(variable);
            if (status == BasisStatus.BASIC && nonbasic.hasNext()) {
                LinearConstraint row = nonbasic.next();
                String name = variables.of(variable);
                boolean atUpper = basis.rows().get(row) == BasisStatus.AT_UPPER && row.lower() < row.upper();
                text.write((atUpper ? " XU " : " XL ") + name + " ".repeat(Math.max(0, FIELD - name.length()) + 2)
                        + rows.of(row) + "\n");
            } else if (status == BasisStatus.BASIC || status == BasisStatus.AT_UPPER) {
                text.write((status == BasisStatus.BASIC ? " BS " : " UL ") + variables.of(variable) + "\n");
            }
        }
        text.write("ENDATA\n");
    }
}
