package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds {@link Gate}s, and hands them to the reductions that they allow.
 *
 * <p>A clause is a gate if the negation of one of its items implies all the others. It is also taken for one if nothing
 * but the clause wants that output to be true. Making such outputs false, for as long as their clauses allow, turns any
 * solution into one that is as good and in which all the gates hold at once.
 */
final class GateExtraction implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 40;

    /** A gate with more inputs keeps its aggregated row, and separators find the few implications that matter. */
    private static final int MOST_DISAGGREGATED = 4;

    private final Presolving presolving;
    private final Inequality inequality;

    GateExtraction(Presolving presolving) {
        this.presolving = presolving;
        inequality = new Inequality(presolving);
    }

    @Override
    public void presolve() {
        List<MatrixRow> clauses = new ArrayList<>();
        for (MatrixRow row : presolving.rows()) {
            if (row.size() > 2 && Packings.clauseSide(row) != null) {
                clauses.add(row);
            }
        }
        if (clauses.isEmpty()) {
            return;
        }
        Cliques cliques = presolving.findCliques();
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        List<Gate> gates = find(clauses, cliques, allowance);
        if (gates.isEmpty()) {
            return;
        }
        for (Gate gate : gates) {
            if (gate.enforced()
                    && gate.inputs().size() <= MOST_DISAGGREGATED
                    && isWanted(gate.output())
                    && allowance.lasts()) {
                disaggregate(gate, allowance);
            }
        }
        new GateProducts(presolving, cliques, allowance).strengthen(gates);
        new EquivalentGates(presolving, allowance).merge(gates);
    }

    private List<Gate> find(List<MatrixRow> clauses, Cliques cliques, Allowance allowance) {
        int[] unwanted = unwantedLiterals();
        List<Gate> gates = new ArrayList<>();
        for (int rank = 0; rank < clauses.size() && allowance.lasts(); rank++) {
            MatrixRow clause = clauses.get(rank);
            int[] items = Packings.literals(clause, clause.has(Side.UPPER) ? Side.UPPER : Side.LOWER);
            Arrays.sort(items);
            boolean assumed = false;
            for (int item : items) {
                int output = Literals.negation(item);
                boolean enforced = impliesOthers(output, items, cliques, allowance);
                // One output of each clause is enough, and keeps the work linear.
                if (enforced || (!assumed && unwanted[Literals.variable(output)] == output)) {
                    IntArrayList inputs = IntArrayList.newListWith(items.clone());
                    inputs.remove(item);
                    allowance.spend(items.length);
                    gates.add(new Gate(output, inputs, clause, enforced));
                    assumed = true;
                }
            }
        }
        return gates;
    }

    private static boolean impliesOthers(int output, int[] items, Cliques cliques, Allowance allowance) {
        if (cliques.countWith(output) == 0) {
            return false;
        }
        for (int item : items) {
            int opposed = Literals.negation(item);
            if (opposed != output && !CliquePartition.excludes(output, opposed, cliques, allowance)) {
                return false;
            }
        }
        return true;
    }

    /** For each column, a literal that brings no gain and that just one row has a use for, or -1. */
    private int[] unwantedLiterals() {
        int[] unwanted = new int[presolving.columns().size()];
        for (MatrixColumn column : presolving.columns()) {
            boolean positive = isUnwanted(column, Side.LOWER);
            unwanted[column.index()] =
                    positive || isUnwanted(column, Side.UPPER) ? Literals.of(column.index(), positive) : -1;
        }
        presolving.effort().charge(2L * presolving.nonzeros());
        return unwanted;
    }

    private boolean isUnwanted(MatrixColumn column, Side falseAt) {
        double cost = falseAt.sign() * column.cost();
        return column.isBinary()
                && !column.isPinned()
                && (cost > 0 || (cost == 0 && presolving.mayDropOptima()))
                && column.locks(falseAt) == 1;
    }

    /** Whether the objective pulls a literal to true, so that the LP will press on the rows that hold it back. */
    private boolean isWanted(int literal) {
        return Literals.side(literal).sign()
                        * presolving.columns().get(Literals.variable(literal)).cost()
                < 0;
    }

    /** Replaces {@code n * output <= sum of the n inputs} by a row for each input, which makes the gate's LP exact. */
    private void disaggregate(Gate gate, Allowance allowance) {
        MatrixColumn column = presolving.columns().get(Literals.variable(gate.output()));
        allowance.spend(column.size());
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow row = column.row(entry);
            if (row.size() == gate.inputs().size() + 1 && isAggregated(row, gate)) {
                presolving.reductions().remove(row);
                gate.inputs().each(input -> presolving.reductions().add(inequality.implication(gate.output(), input)));
                return;
            }
        }
    }

    /** Whether the row holds once the output is false, and also once all inputs are true. */
    private boolean isAggregated(MatrixRow row, Gate gate) {
        Side side = Inequality.onlySide(row);
        if (side == null || Packings.side(row) != null) {
            return false;
        }
        inequality.load(row, side);
        double weight = inequality.weight(gate.output());
        return weight >= Inequality.excess(row, side)
                && weight <= Inequality.slack(row, side)
                && gate.inputs().allSatisfy(input -> inequality.weight(input) < 0);
    }
}
