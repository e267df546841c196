package org.cinch.barrier.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.barrier.dense.TileKernel.COLUMNS;
import static org.cinch.barrier.dense.TileKernel.ROWS;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The module's pom lets the tests load the Vector API, as the runnable jar's manifest does. */
class KernelTest {
    @Property(tries = 30, seed = "1")
    void bothKernelsSubtractTheProductWithTheSameBits(@ForAll long seed) {
        Random random = new Random(seed);
        int depth = random.nextInt(20);
        int stride = depth + random.nextInt(3);
        int tileStride = COLUMNS + random.nextInt(3);
        double[] left = random.doubles(1 + ROWS * stride).toArray();
        double[] strip = random.doubles(2 + depth * COLUMNS).toArray();
        double[] expected = random.doubles(3 + ROWS * tileStride).toArray();
        double[] scalar = expected.clone();
        double[] vector = expected.clone();
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                for (int step = 0; step < depth; step++) {
                    expected[3 + row * tileStride + column] -=
                            left[1 + row * stride + step] * strip[2 + step * COLUMNS + column];
                }
            }
        }
        double[] tile = random.doubles(ROWS * COLUMNS).toArray();
        for (TileKernel kernel : new TileKernel[] {new ScalarKernel(), new VectorKernel()}) {
            kernel.multiply(left, 1, stride, depth, strip, 2, COLUMNS, tile);
            kernel.subtract(tile, kernel instanceof ScalarKernel ? scalar : vector, 3, tileStride);
            Arrays.fill(tile, 1);
        }
        assertThat(scalar).containsExactly(expected, within(1e-12));
        assertThat(vector).containsExactly(scalar, within(ScalarKernel.FUSED ? 0 : 1e-12));
    }
}
