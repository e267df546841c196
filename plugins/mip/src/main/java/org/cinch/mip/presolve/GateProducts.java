package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.eclipse.collections.api.set.primitive.IntSet;
import org.eclipse.collections.api.set.primitive.MutableIntSet;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * A gate with two inputs is their product. Where a factor {@code y} has products {@code r = x y} with several members
 * of a packing row, multiplying that row by {@code y} and by {@code 1 - y} gives {@code sum r <= y} and {@code sum (x -
 * r) <= 1 - y}. If it is a partition and all products are known, {@code sum r = y}. These rows replace the gates'
 * clauses, and are far stronger in the LP (Adams and Johnson 1994; Liberti 2007).
 */
final class GateProducts {
    private final Presolving presolving;
    private final Cliques cliques;
    private final Allowance allowance;
    private final Inequality inequality;

    /** The side on which each row is a packing, or null. */
    private final @Nullable Side[] packings;

    /** For each row, how many of its literals have a product with the current factor. */
    private final SparseVector hits;

    /** The gates whose clauses are replaced, each with the inputs that a new row already makes its output imply. */
    private final Map<Gate, MutableIntSet> replaced = new LinkedHashMap<>();

    GateProducts(Presolving presolving, Cliques cliques, Allowance allowance) {
        this.presolving = presolving;
        this.cliques = cliques;
        this.allowance = allowance;
        inequality = new Inequality(presolving);
        packings = new Side[presolving.rows().size()];
        hits = new SparseVector(packings.length);
    }

    void strengthen(List<Gate> gates) {
        IntObjectHashMap<IntObjectHashMap<Gate>> byFactor = new IntObjectHashMap<>();
        for (Gate gate : gates) {
            for (int place = 0; place < 2 && gate.inputs().size() == 2; place++) {
                byFactor.getIfAbsentPut(gate.inputs().get(place), IntObjectHashMap::new)
                        .put(gate.inputs().get(1 - place), gate);
            }
        }
        for (int row = 0; row < packings.length && byFactor.notEmpty(); row++) {
            packings[row] = Packings.side(presolving.rows().get(row));
        }
        for (int factor : byFactor.keySet().toSortedArray()) {
            if (byFactor.get(factor).size() > 1 && allowance.lasts()) {
                multiplyBy(factor, byFactor.get(factor));
            }
        }
        replaced.forEach(this::replaceClause);
    }

    /** The products are given by their other factor. */
    private void multiplyBy(int factor, IntObjectHashMap<Gate> products) {
        hits.clear();
        for (int literal : products.keySet().toSortedArray()) {
            MatrixColumn column = presolving.columns().get(Literals.variable(literal));
            allowance.spend(2L * column.size());
            for (int entry = 0; entry < column.size(); entry++) {
                MatrixRow row = column.row(entry);
                Side side = row.index() < packings.length ? packings[row.index()] : null;
                if (side != null && Packings.literal(row, column.positionInRow(entry), side) == literal) {
                    hits.add(row.index(), 1);
                }
            }
        }
        hits.drop(1);
        List<MatrixRow> rows = new ArrayList<>();
        for (int rank = 0; rank < hits.size(); rank++) {
            rows.add(presolving.rows().get(hits.index(rank)));
        }
        rows.sort((first, second) -> Double.compare(hits.get(second.index()), hits.get(first.index())));
        for (int rank = 0; rank < rows.size() && allowance.lasts(); rank++) {
            multiply(rows.get(rank), factor, products);
        }
    }

    /** Rows are added only if they replace at least as many. */
    private void multiply(MatrixRow row, int factor, IntObjectHashMap<Gate> products) {
        int[] literals = Packings.literals(row, Objects.requireNonNull(packings[row.index()]));
        allowance.spend(4L * literals.length);
        List<Gate> gates = new ArrayList<>();
        int fresh = 0;
        boolean enforced = true;
        boolean complete = row.isEquation();
        for (int literal : literals) {
            Gate gate = products.get(literal);
            if (gate != null) {
                gates.add(gate);
                fresh += replaced.containsKey(gate) && replaced.get(gate).contains(factor) ? 0 : 1;
                enforced &= gate.enforced();
            } else {
                complete =
                        complete && literal != factor && CliquePartition.excludes(factor, literal, cliques, allowance);
            }
        }
        // Gates that are not enforced have one row each, and only an equation is worth doubling that.
        if (fresh < 2 || !(complete || enforced)) {
            return;
        }
        allowance.extend(100L * gates.size());
        inequality.start(0);
        inequality.add(factor, -1);
        for (Gate gate : gates) {
            inequality.add(gate.output(), 1);
            replaced.computeIfAbsent(gate, unused -> new IntHashSet(2)).add(factor);
        }
        Row withFactor = inequality.toRow();
        presolving
                .reductions()
                .add(complete ? withFactor.withSides(withFactor.upper(), withFactor.upper()) : withFactor);
        if (!complete) {
            addWithComplement(factor, gates);
        }
    }

    private void addWithComplement(int factor, List<Gate> gates) {
        inequality.start(1);
        inequality.add(factor, 1);
        for (Gate gate : gates) {
            inequality.add(gate.inputs().get(gate.inputs().getFirst() == factor ? 1 : 0), 1);
            inequality.add(gate.output(), -1);
        }
        presolving.reductions().add(inequality.toRow());
    }

    /** The new rows imply the clause only if the outputs imply their inputs, which may have rested on the clauses. */
    private void replaceClause(Gate gate, IntSet implied) {
        gate.inputs()
                .reject(implied::contains)
                .each(input -> presolving.reductions().add(inequality.implication(gate.output(), input)));
        if (!gate.clause().isRemoved()) {
            presolving.reductions().remove(gate.clause());
        }
    }
}
