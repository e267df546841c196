package org.cinch.mip.presolve;

import java.util.Arrays;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolving;
import org.cinch.search.Literals;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Gates with the same inputs have the same output, which may give further gates the same inputs. */
final class EquivalentGates {
    private static final long WORK_PER_GATE = 20;

    private final Presolving presolving;
    private final Allowance allowance;

    /** For each literal an equivalent one, which is itself for the representative of its class. */
    private final int[] parents;

    EquivalentGates(Presolving presolving, Allowance allowance) {
        this.presolving = presolving;
        this.allowance = allowance;
        parents = new int[2 * presolving.columns().size()];
        Arrays.setAll(parents, literal -> literal);
    }

    void merge(List<Gate> gates) {
        // Models tend to list a gate after its inputs, so that the first pass finds nearly all.
        boolean again = pass(gates);
        while (again && allowance.lasts()) {
            again = pass(gates);
        }
        List<MatrixColumn> columns = presolving.columns();
        for (MatrixColumn column : columns) {
            int equal = representative(Literals.of(column.index(), true));
            MatrixColumn other = columns.get(Literals.variable(equal));
            if (!other.equals(column) && !column.isPinned()) {
                boolean same = Literals.isPositive(equal);
                new Doubletons(presolving).aggregate(column, same ? 0 : 1, same ? 1 : -1, other);
            }
        }
    }

    /** Returns whether any classes have been joined. */
    private boolean pass(List<Gate> gates) {
        ObjectIntHashMap<IntList> outputs = new ObjectIntHashMap<>();
        boolean joined = false;
        for (Gate gate : gates) {
            allowance.spend(WORK_PER_GATE + 4L * gate.inputs().size());
            IntArrayList inputs = gate.inputs()
                    .collectInt(
                            this::representative, new IntArrayList(gate.inputs().size()));
            int kept = representative(outputs.getIfAbsentPut(inputs.sortThis(), gate.output()));
            int dropped = representative(gate.output());
            if (Literals.variable(kept) != Literals.variable(dropped)) {
                parents[dropped] = kept;
                parents[Literals.negation(dropped)] = Literals.negation(kept);
                allowance.extend(50 * WORK_PER_GATE);
                joined = true;
            }
        }
        return joined;
    }

    private int representative(int literal) {
        int current = literal;
        while (parents[current] != current) {
            parents[current] = parents[parents[current]];
            current = parents[current];
        }
        return current;
    }
}
