package org.cinch.bitvector.search;

import org.cinch.bitvector.cell.WordLinks;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.search.Search;

/** Has the learning search put off the bits that can't influence the property, and derive the words from their bits. */
final class CircuitGuide implements DecisionGuide {
    private final Relevance relevance;
    private final WordLinks links;

    CircuitGuide(Search search) {
        relevance = new Relevance(search);
        links = new WordLinks(search);
    }

    @Override
    public void update() {
        relevance.update();
    }

    @Override
    public boolean isRelevant(int variable) {
        return relevance.isRelevant(variable);
    }

    @Override
    public boolean propagateDeferred() {
        return links.sweep();
    }
}
