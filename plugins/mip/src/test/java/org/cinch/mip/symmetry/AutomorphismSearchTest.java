package org.cinch.mip.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The orbits against a trial of every permutation, and on graphs whose groups are known. */
class AutomorphismSearchTest {
    private static final double NONE = Double.NEGATIVE_INFINITY;
    private static final long AMPLE_WORK = 100_000_000;

    @Property(tries = 500, seed = "1")
    void findsExactlyTheOrbitsOfAllPermutations(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = randomProblem(random);
        int size = problem.columnCount();
        List<Row> disguised = problem.rows().stream()
                .map(row -> random.nextBoolean() ? row.negated() : row)
                .toList();
        AutomorphismSearch search =
                new AutomorphismSearch(new ProblemGraph(problem, disguised, column -> false), () -> false);
        for (int count : new int[] {0, 2, 1}) {
            List<BoundChange> bounds = new ArrayList<>();
            Problem.Builder restricted = problem.toBuilder();
            for (int column : random.ints(0, size).distinct().limit(count).toArray()) {
                boolean up = random.nextBoolean();
                bounds.add(new BoundChange(column, up ? Side.LOWER : Side.UPPER, up ? 1 : 0));
                restricted.setBounds(column, up ? 1 : 0, up ? 1 : 0);
            }
            Orbits orbits = count == 0 ? orbits(search, size, AMPLE_WORK) : orbitsByMaps(search, size, bounds);
            int[] leaders = IntStream.range(0, size).toArray();
            tryPermutations(restricted.build(), leaders.clone(), 0, leaders);
            assertThat(IntStream.range(0, size).map(orbits::leader).toArray()).isEqualTo(leaders);
            if (count == 0) {
                search.confineTo(orbits::leader);
            }
        }
    }

    /** All vertices have two neighbours, so refinement alone tells none apart. */
    @Example
    void cyclesOfEqualLengthShareAnOrbit() {
        Problem.Builder builder = binaries(3 + 6 + 3 + 4 + 6);
        int first = 0;
        for (int length : new int[] {3, 6, 3, 4, 6}) {
            for (int step = 0; step < length; step++) {
                builder.addRow(atMostOne(first + step, first + (step + 1) % length));
            }
            first += length;
        }
        Orbits orbits = orbits(search(builder.build()), first, AMPLE_WORK);
        assertThat(orbits.leaders()).containsExactly(0, 3, 12);
        assertThat(orbits.leader(11)).isZero();
        assertThat(orbits.leader(21)).isEqualTo(3);
    }

    @Example
    void manyBinsTakeNearlyLinearWorkAndALimitHolds() {
        int bins = 300;
        int items = 40;
        Problem.Builder builder = binaries(bins * items);
        double[] weights = IntStream.rangeClosed(1, items).asDoubleStream().toArray();
        for (int bin = 0; bin < bins; bin++) {
            builder.addRow(
                    Row.of(NONE, IntStream.range(bin * items, (bin + 1) * items).toArray(), weights, 99));
        }
        for (int item = 0; item < items; item++) {
            builder.addRow(atMostOne(IntStream.iterate(item, column -> column + items)
                    .limit(bins)
                    .toArray()));
        }
        assertThat(orbits(search(builder.build()), bins * items, 100_000).joins())
                .isBetween(1, (bins - 1) * items - 1);
        AutomorphismSearch search = search(builder.build());
        assertThat(orbits(search, bins * items, AMPLE_WORK).leaders()).hasSize(items);
        assertThat(search.work()).isLessThan(300L * bins * items);
    }

    /** Items of two weights in bins: the bins are one orbitope, and the items of each weight another. */
    @Property(tries = 50, seed = "3")
    void findsTheOrbitopesOfAShuffledMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int bins = 3 + random.nextInt(4);
        int light = 3 + random.nextInt(3);
        int items = light + 3;
        int[] columns = random.ints(0, bins * items)
                .distinct()
                .limit((long) bins * items)
                .toArray();
        Problem.Builder builder = binaries(columns.length);
        double[] weights = IntStream.range(0, items)
                .mapToDouble(item -> item < light ? 2 : 3)
                .toArray();
        for (int bin = 0; bin < bins; bin++) {
            builder.addRow(Row.of(NONE, Arrays.copyOfRange(columns, bin * items, (bin + 1) * items), weights, 7));
        }
        for (int item = 0; item < items; item++) {
            builder.addRow(atMostOne(IntStream.iterate(item, place -> place + items)
                    .limit(bins)
                    .map(place -> columns[place])
                    .toArray()));
        }
        List<Permutation> generators =
                StabilizerChain.generators(search(builder.build()), new Orbits(columns.length), AMPLE_WORK);
        List<Orbitope> orbitopes = Component.of(generators, work -> {}).orbitopes();
        assertThat(orbitopes.stream().map(orbitope -> List.of(orbitope.blockCount(), orbitope.lineCount())))
                .containsExactlyInAnyOrder(List.of(bins, items), List.of(light, bins), List.of(3, bins));
        Problem problem = builder.build();
        for (Orbitope orbitope : orbitopes) {
            int last = orbitope.blockCount() - 1;
            IntUnaryOperator rotation = column -> orbitope.blockOf(column) == Orbitope.OUTSIDE
                    ? column
                    : orbitope.variable((orbitope.blockOf(column) + last) % (last + 1), orbitope.lineOf(column));
            assertThat(describe(problem, rotation)).isEqualTo(describe(problem, column -> column));
        }
    }

    @Example
    void aSymmetryMayNegateAnEquation() {
        int[] all = {0, 1, 2, 3};
        Problem balanced = binaries(4)
                .addRow(Row.of(0, all, new double[] {1, 2, -1, -2}, 0))
                .build();
        assertThat(orbits(search(balanced), 4, AMPLE_WORK).leaders()).containsExactly(0, 1);
        Problem oneSided = binaries(4)
                .addRow(Row.of(NONE, all, new double[] {1, 2, -1, -2}, 0))
                .build();
        assertThat(orbits(search(oneSided), 4, AMPLE_WORK).isTrivial()).isTrue();
    }

    @Example
    void theLastBitOfAnyNumberRefutesAPermutation() {
        double more = Math.nextUp(1.0);
        int[] both = {0, 1};
        assertThat(maySwap(binaries(2).addRow(atMostOne(both)))).isTrue();
        assertThat(maySwap(binaries(2).addRow(Row.of(NONE, both, new double[] {1, more}, 1))))
                .isFalse();
        assertThat(maySwap(binaries(2).addRow(atMostOne(0)))).isFalse();
        assertThat(maySwap(binaries(2).setCost(0, Double.MIN_VALUE))).isFalse();
        assertThat(maySwap(binaries(2).setBounds(0, 0, more))).isFalse();
        Problem.Builder mixed = binaries(1);
        mixed.addColumn(0, 1, 0, false);
        assertThat(maySwap(mixed)).isFalse();
    }

    @Property(tries = 300, seed = "2")
    void pairedRowsHaveTheSameSolutions(@ForAll long seed) {
        Random random = new Random(seed);
        Problem.Builder builder = binaries(6).addRow(atMostOne(0, 1, 2)).setBounds(5, 0, 1 + random.nextInt(2));
        for (int count = 0; count < 3; count++) {
            int[] columns =
                    random.ints(0, 6).distinct().limit(2 + random.nextInt(3)).toArray();
            double[] signs = random.ints(columns.length, 0, 2)
                    .mapToDouble(bit -> 2 * bit - 1)
                    .toArray();
            double upper = 1
                    + random.nextInt(5) / 4
                    + Arrays.stream(signs).filter(sign -> sign < 0).sum();
            Row row = Row.of(random.nextInt(5) == 0 ? upper : NONE, columns, signs, upper);
            builder.addRow(random.nextBoolean() ? row : row.negated());
        }
        Problem problem = builder.build();
        Problem paired = problem.toBuilder().setRows(PairedRows.of(problem)).build();
        for (int code = 0; code < 3 << 5; code++) {
            double[] point = {code & 1, code >> 1 & 1, code >> 2 & 1, code >> 3 & 1, code >> 4 & 1, code >> 5};
            assertThat(paired.isFeasible(point, Tolerances.DEFAULT))
                    .isEqualTo(problem.isFeasible(point, Tolerances.DEFAULT));
        }
    }

    /** Rows come with their images under a random permutation, and now and then a cost spoils some symmetry. */
    private static Problem randomProblem(Random random) {
        int size = 3 + random.nextInt(4);
        Problem.Builder builder = binaries(size).setCost(0, random.nextInt(4) / 3);
        for (int family = random.nextInt(3); family >= 0; family--) {
            List<Integer> permutation =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(permutation, random);
            int[] first =
                    random.ints(0, size).distinct().limit(2 + random.nextInt(2)).toArray();
            double[] coefficients = random.ints(first.length, 3, 7)
                    .mapToDouble(value -> value / 6 + 1)
                    .toArray();
            double upper = 1 + random.nextInt(2);
            int[] columns = first;
            do {
                builder.addRow(Row.of(NONE, columns, coefficients, upper));
                columns = Arrays.stream(columns).map(permutation::get).toArray();
            } while (!Arrays.equals(columns, first));
        }
        return builder.build();
    }

    private static void tryPermutations(Problem problem, int[] image, int next, int[] leaders) {
        if (next == image.length
                && describe(problem, column -> image[column]).equals(describe(problem, column -> column))) {
            Arrays.setAll(leaders, column -> Math.min(leaders[column], image[column]));
        }
        for (int other = next; other < image.length; other++) {
            int[] swapped = image.clone();
            swapped[next] = image[other];
            swapped[other] = image[next];
            if (attributes(problem, next).equals(attributes(problem, swapped[next]))) {
                tryPermutations(problem, swapped, next + 1, leaders);
            }
        }
    }

    private static List<Double> attributes(Problem problem, int column) {
        return List.of(problem.lower(column), problem.upper(column), problem.cost(column));
    }

    /** The rows as sorted texts: the side, and a digit for each column's coefficient. */
    private static List<String> describe(Problem problem, IntUnaryOperator rename) {
        List<String> rows = new ArrayList<>();
        for (Row row : problem.rows()) {
            char[] digits = new char[problem.columnCount()];
            for (int position = 0; position < row.size(); position++) {
                digits[rename.applyAsInt(row.column(position))] = (char) row.coefficient(position);
            }
            rows.add((int) row.upper() + new String(digits));
        }
        Collections.sort(rows);
        return rows;
    }

    private static Orbits orbits(AutomorphismSearch search, int size, long allowedWork) {
        Orbits orbits = new Orbits(size);
        StabilizerChain.generators(search, orbits, allowedWork);
        return orbits;
    }

    private static Orbits orbitsByMaps(AutomorphismSearch search, int size, List<BoundChange> bounds) {
        Orbits orbits = new Orbits(size);
        search.restrictTo(bounds);
        for (int[] cell : search.cells()) {
            for (int first = 0; first < cell.length; first++) {
                for (int second = 0; second < first; second++) {
                    Permutation symmetry = search.map(cell[first], cell[second], AMPLE_WORK);
                    if (symmetry != null) {
                        assertThat(symmetry.image(cell[first])).isEqualTo(cell[second]);
                        orbits.join(symmetry);
                    }
                }
            }
        }
        return orbits;
    }

    private static boolean maySwap(Problem.Builder builder) {
        Problem problem = builder.build();
        return new ProblemGraph(problem, problem.rows(), column -> false)
                .isAutomorphism(new int[] {1, 0, 2}, IntArrayList.newListWith(0, 1));
    }

    private static AutomorphismSearch search(Problem problem) {
        return new AutomorphismSearch(new ProblemGraph(problem, problem.rows(), column -> false), () -> false);
    }

    private static Problem.Builder binaries(int count) {
        Problem.Builder builder = Problem.builder();
        for (int column = 0; column < count; column++) {
            builder.addColumn(0, 1, 0, true);
        }
        return builder;
    }

    private static Row atMostOne(int... columns) {
        return Row.of(
                NONE, columns, Arrays.stream(columns).mapToDouble(column -> 1).toArray(), 1);
    }
}
