package org.cinch.rational.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.numerics.Rational;

class LinearSystemTest {
    @Property(tries = 300, seed = "1")
    void aShortenedElementRoundsAsTheElementDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Rational scale = Rational.of(new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE));
        Rational whole = Rational.of(new BigInteger(random.nextInt(80), random)).multiply(scale);
        Rational rest = random.nextBoolean() ? Rational.of(random.nextInt(3) - 1) : number(random, 90);
        Rational scaled = random.nextBoolean() ? whole.add(rest) : rest.subtract(whole);
        Rational shortened = new ScaledVector(new Rational[] {scaled}, scale).shortened(0);
        Rational element = scaled.divide(scale);
        assertThat(shortened.isInteger()).isEqualTo(element.isInteger());
        assertThat(shortened.doubleValue()).isEqualTo(element.doubleValue());
        assertThat(shortened.doubleBelow()).isEqualTo(element.doubleBelow());
        assertThat(shortened.doubleAbove()).isEqualTo(element.doubleAbove());
    }

    /** A solution is checked by multiplying, and a rank by dense elimination. */
    @Property(tries = 150, seed = "1")
    void solvesOrFindsTheRank(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(12);
        int bits = new int[] {1, 3, 20, 58, 90}[random.nextInt(5)];
        double density = 3 * random.nextDouble() / size;
        Rational[][] matrix = new Rational[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                boolean filled = column == (row + 2) % size || random.nextDouble() < density;
                matrix[row][column] = filled ? number(random, bits) : Rational.ZERO;
            }
        }
        if (size > 2 && random.nextInt(4) == 0) {
            Arrays.setAll(matrix[0], column -> matrix[1][column].add(matrix[2][column]));
        }
        LinearSystem system = system(matrix, new PrimeField());
        int rank = rank(matrix);
        assertThat(IntStream.range(0, size).filter(system::hasPivotInRow).count())
                .isEqualTo(rank);
        assertThat(IntStream.range(0, size).filter(system::hasPivotInColumn).count())
                .isEqualTo(rank);
        assertThat(system.isRegular()).isEqualTo(rank == size);
        if (rank == size) {
            Rational[] sides = new Rational[size];
            Arrays.setAll(sides, row -> number(random, random.nextInt(150)));
            Rational[] values = system.solve(sides).elements(0, size, new Budget());
            Rational[] duals = system.solveTransposed(sides).elements(0, size, new Budget());
            for (int line = 0; line < size; line++) {
                Rational byRow = Rational.ZERO;
                Rational byColumn = Rational.ZERO;
                for (int other = 0; other < size; other++) {
                    byRow = byRow.add(matrix[line][other].multiply(values[other]));
                    byColumn = byColumn.add(matrix[other][line].multiply(duals[other]));
                }
                assertThat(byRow).isEqualTo(sides[line]).isEqualTo(byColumn);
            }
        }
    }

    @Example
    void aDeterminantThatThePrimeDividesNeedsTheNextPrime() {
        PrimeField field = new PrimeField();
        Rational[][] matrix = {{Rational.ONE, Rational.ONE}, {Rational.ONE, Rational.of(field.prime + 1)}};
        assertThat(system(matrix, field).isRegular()).isFalse();
        assertThat(system(matrix, field.next())
                        .solve(new Rational[] {Rational.ZERO, Rational.ONE})
                        .elements(0, 2, new Budget()))
                .containsExactly(Rational.of(-1, field.prime), Rational.of(1, field.prime));
    }

    private static LinearSystem system(Rational[][] matrix, PrimeField field) {
        Line[] rows = new Line[matrix.length];
        Arrays.setAll(
                rows,
                row -> new Line(
                        IntStream.range(0, matrix.length)
                                .filter(column -> !matrix[row][column].isZero())
                                .toArray(),
                        Stream.of(matrix[row]).filter(value -> !value.isZero()).toArray(Rational[]::new)));
        return new LinearSystem(rows, matrix.length, field, new Budget());
    }

    private static Rational number(Random random, int bits) {
        BigInteger size = new BigInteger(bits, random);
        return Rational.of(random.nextBoolean() ? size : size.negate(), BigInteger.valueOf(1L + random.nextInt(4)));
    }

    private static int rank(Rational[][] matrix) {
        List<Rational[]> rows =
                new ArrayList<>(Stream.of(matrix).map(Rational[]::clone).toList());
        for (int place = 0; place < matrix.length; place++) {
            int column = place;
            rows.stream().filter(row -> !row[column].isZero()).findFirst().ifPresent(pivot -> {
                rows.remove(pivot);
                for (Rational[] row : rows) {
                    Rational multiple = row[column].divide(pivot[column]);
                    Arrays.setAll(row, other -> row[other].subtract(multiple.multiply(pivot[other])));
                }
            });
        }
        return matrix.length - rows.size();
    }
}
