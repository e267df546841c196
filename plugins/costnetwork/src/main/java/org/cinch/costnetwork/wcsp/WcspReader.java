package org.cinch.costnetwork.wcsp;

import java.util.List;
import org.cinch.costnetwork.ascent.Rules;
import org.cinch.costnetwork.reading.Costs;
import org.cinch.costnetwork.reading.RulesReader;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads a weighted constraint satisfaction problem whose cost functions are tables. */
public final class WcspReader implements RulesReader {
    /** From here on, doubles no longer count in ones. */
    private static final double LEAST_ROUNDED_TOTAL = 0x1p53;

    public WcspReader() {}

    @Override
    public List<String> extensions() {
        return List.of("wcsp");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        Costs costs = new Costs();
        CostFunctions network = new WcspParser(source, costs).parse();
        costs.checkSolvable(source, network.worstCost());
        Model model = new Encoding(network).toModel();
        if (network.worstCost() >= LEAST_ROUNDED_TOTAL) {
            model.markRounded();
        }
        return model;
    }

    @Override
    public Rules readRules(TextSource source) throws InputException {
        return new ArcRules(new WcspParser(source, new Costs()).parse());
    }
}
