package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.jspecify.annotations.Nullable;

/** The symmetries of a problem that a limited search has found, as a product of independent components. */
final class SymmetryGroup {
    static final int NONE = -1;

    /** The work of a search for generators: a fixed amount, and one per nonzero. */
    private static final long LEAST_WORK = 10_000_000;

    private static final long WORK_PER_NONZERO = 100;

    private final AutomorphismSearch search;
    private final Orbits orbits;
    private final List<Component> components = new ArrayList<>();
    private final int[] componentOf;

    private SymmetryGroup(Problem problem, List<Row> rows, IntPredicate isPinned, Effort effort) {
        ProblemGraph graph = new ProblemGraph(problem, rows, isPinned);
        search = new AutomorphismSearch(graph, effort::isStopped);
        orbits = new Orbits(problem.columnCount());
        List<Permutation> generators =
                StabilizerChain.generators(search, orbits, LEAST_WORK + WORK_PER_NONZERO * graph.edgeCount());
        effort.charge(search.work());
        componentOf = new int[problem.columnCount()];
        Arrays.fill(componentOf, NONE);
        if (!generators.isEmpty()) {
            for (List<Permutation> factor : factorize(generators)) {
                components.add(Component.of(factor, effort::charge));
            }
        }
    }

    /** Looks for the symmetries that leave some columns in place, and returns null if it finds none. */
    static @Nullable SymmetryGroup detect(Problem problem, IntPredicate isPinned, Effort effort) {
        SymmetryGroup plain = new SymmetryGroup(problem, problem.rows(), isPinned, effort);
        if (plain.orbits.isTrivial()) {
            return null;
        }
        List<Row> rows = plain.spansIntegers(problem) ? null : PairedRows.of(problem);
        SymmetryGroup paired = rows == null ? plain : new SymmetryGroup(problem, rows, isPinned, effort);
        return paired.orbits.joins() > plain.orbits.joins() ? paired : plain;
    }

    /** The search that has found the generators, and can find more symmetries. */
    AutomorphismSearch search() {
        return search;
    }

    Orbits orbits() {
        return orbits;
    }

    List<Component> components() {
        return components;
    }

    /** The index of the component that moves a column, or {@link #NONE}. */
    int componentOf(int column) {
        return componentOf[column];
    }

    /** Whether one component moves every integer, which leaves little that presolve can have hidden. */
    private boolean spansIntegers(Problem problem) {
        return components.size() == 1
                && IntStream.range(0, componentOf.length)
                        .noneMatch(column -> problem.isInteger(column) && orbits.isAlone(column));
    }

    /** Groups the generators that are linked by common columns, and notes the group of each column. */
    private List<List<Permutation>> factorize(List<Permutation> generators) {
        Orbits linked = new Orbits(componentOf.length);
        for (Permutation generator : generators) {
            for (int position = 1; position < generator.size(); position++) {
                linked.join(generator.moved(0), generator.moved(position));
            }
        }
        List<List<Permutation>> factors = new ArrayList<>();
        for (int column = 0; column < componentOf.length; column++) {
            if (linked.leader(column) < column) {
                componentOf[column] = componentOf[linked.leader(column)];
            } else if (!linked.isAlone(column)) {
                componentOf[column] = factors.size();
                factors.add(new ArrayList<>());
            }
        }
        generators.forEach(
                generator -> factors.get(componentOf[generator.moved(0)]).add(generator));
        return factors;
    }
}
