package org.cinch.bitvector.smtlib;

import java.util.List;
import org.cinch.bitvector.encoding.Query;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads an SMT-LIB 2 script into a model that has a solution exactly if the assertions are satisfiable. */
public final class SmtReader implements ModelReader {
    /** Makes a reader. */
    public SmtReader() {}

    @Override
    public List<String> extensions() {
        return List.of("smt2");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        Script script = script(source);
        try {
            Query query = new Query("formula", script.assertions());
            query.model().setLegend(new Response(query, script.declared()));
            return query.model();
        } catch (IllegalArgumentException tooLarge) {
            throw source.error(0, String.valueOf(tooLarge.getMessage()));
        }
    }

    private static Script script(TextSource source) throws InputException {
        Parser parser = new Parser(source);
        Script script = new Script();
        try {
            for (SExpression command = parser.next(); command != null; command = parser.next()) {
                script.run(command);
                if (command.startsWith("exit")) {
                    break;
                }
            }
        } catch (Refusal refusal) {
            throw source.error(refusal.line, String.valueOf(refusal.getMessage()));
        }
        if (!script.isChecked()) {
            throw source.error("the script ends without (check-sat)");
        }
        while (source.nextLine()) {
            // What follows (exit) is not part of the script, but an archive's checksum comes last.
        }
        return script;
    }
}
