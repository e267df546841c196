package org.cinch.mip.draft;

import static org.cinch.format.Diagnostic.quote;

import java.util.ArrayList;
import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.And;
import org.cinch.mip.constraint.Or;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** A general constraint AND or OR as a file gives it: the result, then the operands. */
public final class DraftGate {
    /** The end of the message that refuses the other general constraints. */
    public static final String UNSUPPORTED = " is not supported; only AND and OR are";

    private final String name;
    private final boolean conjunction;
    private final long line;
    private final List<DraftColumn> columns = new ArrayList<>();

    DraftGate(String name, boolean conjunction, long line) {
        this.name = name;
        this.conjunction = conjunction;
        this.line = line;
    }

    /** The column becomes binary, whatever type the file gives it, as it does in Gurobi. */
    public void add(DraftColumn column) {
        column.makeBinary();
        columns.add(column);
    }

    void addTo(Model model, TextSource source) throws InputException {
        if (columns.size() < 2) {
            throw source.error(line, "general constraint " + quote(name) + " needs a result and an operand");
        }
        List<Variable> variables = model.variables();
        Variable result = variables.get(columns.get(0).index());
        List<Variable> operands = columns.stream()
                .skip(1)
                .distinct()
                .map(column -> variables.get(column.index()))
                .toList();
        model.add(name, conjunction ? new And(result, operands) : new Or(result, operands));
    }
}
