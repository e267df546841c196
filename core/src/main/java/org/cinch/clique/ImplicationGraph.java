package org.cinch.clique;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Implication;
import org.cinch.search.Cliques;
import org.cinch.search.Implications;
import org.cinch.search.Literals;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** The implications of each literal. Those on other binaries go to the clique table, which it also fills from rows. */
public final class ImplicationGraph implements Implications {
    private final TrailedDomain domain;
    private final CliqueTable cliques;
    private final IntObjectHashMap<List<BoundChange>> byLiteral = new IntObjectHashMap<>();

    public ImplicationGraph(TrailedDomain domain, Meter meter) {
        this.domain = domain;
        this.cliques = new CliqueTable(domain.problem().columnCount(), domain.debugSolution(), meter);
        for (Row row : domain.problem().rows()) {
            RowCliques.extract(row, Side.UPPER, domain, cliques);
            RowCliques.extract(row, Side.LOWER, domain, cliques);
        }
        for (Implication implication : domain.problem().implications()) {
            add(Literals.of(implication.binary(), implication.value()), implication.implied());
        }
    }

    public Cliques cliques() {
        return cliques;
    }

    @Override
    public void add(int literal, BoundChange implied) {
        int variable = implied.variable();
        double gain = implied.side().sign() * (implied.value() - domain.globalBound(variable, implied.side()));
        if (gain <= Tolerances.EPSILON
                || variable == Literals.variable(literal)
                || !domain.isBinary(Literals.variable(literal))) {
            return;
        }
        if (domain.isBinary(variable)) {
            if (gain > 0.5) {
                cliques.add(literal, Literals.of(variable, implied.side() == Side.UPPER));
            }
            return;
        }
        domain.debugSolution().checkImplication(literal, implied);
        byLiteral.getIfAbsentPut(literal, ArrayList::new).add(implied);
    }

    @Override
    public List<BoundChange> of(int literal) {
        List<BoundChange> implied = byLiteral.get(literal);
        return implied == null ? List.of() : Collections.unmodifiableList(implied);
    }
}
