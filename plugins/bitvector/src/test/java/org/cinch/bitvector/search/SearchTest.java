package org.cinch.bitvector.search;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cinch.Solver;
import org.cinch.bitvector.encoding.Encoder;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;
import org.cinch.model.Model;
import org.cinch.search.Workbench;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class SearchTest {
    @Test
    void theUnchosenSideOfAChoiceIsIrrelevant() {
        Terms terms = new Terms();
        Term condition = terms.input("condition", 1);
        Term x = terms.input("x", 4);
        Term y = terms.input("y", 4);
        Model model = new Model("choice");
        Encoder encoder = new Encoder(model, model::add);
        encoder.require(condition.choose(x, y).parity(), true);
        model.add(encoder.graph());
        int inX = encoder.bits(x).get(0).variable().index();
        int inY = encoder.bits(y).get(0).variable().index();
        try (Workbench bench = Solver.standard().open(model)) {
            Relevance open = new Relevance(bench.search());
            open.update();
            assertTrue(open.isRelevant(inX) && open.isRelevant(inY));
            bench.search()
                    .domain()
                    .decide(encoder.bits(condition).get(0).variable().index(), Side.LOWER, 1);
            Relevance chosen = new Relevance(bench.search());
            chosen.update();
            assertTrue(chosen.isRelevant(inX));
            assertFalse(chosen.isRelevant(inY));
        }
    }
}
