package org.cinch.mip.set;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.conflict.WatchedNogoods;
import org.cinch.mip.knapsack.LiteralRow;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Side;

/**
 * Adopts the rows that allow at most one of some literals, or ask for exactly one. Its agenda holds the literals that
 * have become true and, numbered after them, the covering halves of partitions.
 */
public final class SetPackingHandler extends RowHandler implements Listener {
    private final Search search;
    private final Domain domain;
    private final int literalCount;
    private final WatchedNogoods coverings;
    private final List<Row> packings = new ArrayList<>();
    private SparseMatrix packingsByLiteral = SparseMatrix.ofRows(List.of(), 0);

    public SetPackingHandler(Search search) {
        super(search);
        this.search = search;
        domain = search.domain();
        literalCount = 2 * domain.size();
        coverings = new WatchedNogoods(search, literalCount);
    }

    @Override
    protected boolean recognizes(Row row, int index) {
        return recognizes(row, Side.UPPER) || recognizes(row, Side.LOWER);
    }

    private boolean recognizes(Row row, Side side) {
        LiteralRow packing = LiteralRow.of(row, side, domain, search.tolerances());
        if (packing == null || !packing.allowsAtMost(1)) {
            return false;
        }
        if (hasSide(row, side.opposite())) {
            LiteralRow negations = LiteralRow.of(row, side.opposite(), domain, search.tolerances());
            if (negations == null || !negations.allowsAtMost(row.size() - 1)) {
                return false;
            }
            coverings.addNotAll(negations.size(), negations::literal);
        }
        packings.add(packing.byLiteral());
        return true;
    }

    @Override
    public void start() {
        packingsByLiteral = SparseMatrix.ofRows(packings, literalCount).transposed();
        for (int literal = 0; literal < literalCount; literal++) {
            if (packingsByLiteral.size(literal) > 0) {
                search.events()
                        .subscribe(
                                Literals.variable(literal), EventKind.tightened(Literals.side(literal)), this, literal);
            }
        }
    }

    @Override
    public boolean onEvent(Event event, int literal) {
        search.agenda().wake(literal);
        return true;
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int item = woken.next();
            if (item < literalCount) {
                excludeOthers(item);
            } else {
                coverings.propagate(item);
            }
        }
    }

    /** The tag is the literal that is true. */
    @Override
    public void explain(int literal, Explanation explanation) {
        explanation.add(Literals.variable(literal), Literals.side(literal));
    }

    private void excludeOthers(int literal) {
        for (int entry = packingsByLiteral.start(literal); entry < packingsByLiteral.end(literal); entry++) {
            Row packing = packings.get(packingsByLiteral.index(entry));
            search.effort().charge(packing.size());
            for (int position = 0; position < packing.size(); position++) {
                int other = packing.column(position);
                if (other != literal
                        && !Literals.isFalse(other, domain)
                        && !Literals.makeTrue(Literals.negation(other), domain, this, literal)) {
                    return;
                }
            }
        }
    }
}
