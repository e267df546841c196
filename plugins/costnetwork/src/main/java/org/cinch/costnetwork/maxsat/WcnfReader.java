package org.cinch.costnetwork.maxsat;

import java.util.List;
import org.cinch.costnetwork.ascent.Rules;
import org.cinch.costnetwork.reading.RulesReader;
import org.cinch.format.FormulaReader;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads weighted Max-SAT in either dialect of WCNF. The cost to minimise is the weight of the violated clauses. */
public final class WcnfReader implements RulesReader, FormulaReader {
    public WcnfReader() {}

    @Override
    public List<String> extensions() {
        return List.of("wcnf");
    }

    @Override
    public Encoding readFormula(TextSource source) throws InputException {
        WcnfParser parser = new WcnfParser(source);
        WeightedClauses formula = parser.parse();
        parser.requireExactTotal();
        return formula.encode(parser.variableCount(), true);
    }

    /** A model alone promises no exact cost, so its weights may be rounded. */
    @Override
    public Model read(TextSource source) throws InputException {
        WcnfParser parser = new WcnfParser(source);
        WeightedClauses formula = parser.parse();
        parser.checkSolvable(formula);
        Model model = formula.encode(parser.variableCount(), parser.isExact()).model();
        if (!parser.isExact()) {
            model.markRounded();
        }
        return model;
    }

    @Override
    public Rules readRules(TextSource source) throws InputException {
        return new ClauseRules(new WcnfParser(source).parse());
    }
}
