package org.cinch.barrier.dense;

import static org.cinch.barrier.dense.TileKernel.COLUMNS;
import static org.cinch.barrier.dense.TileKernel.ROWS;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Chooses the kernel. Until the optimising compiler has seen it, and for good on a JVM or processor that can't map it
 * to instructions, the Vector API is a hundred times slower than plain code. So it is tried on a thread of its own,
 * once in a JVM, and takes over when it has proved faster. As the kernels give the same bits, the moment doesn't
 * matter.
 */
public final class Kernels {
    /** Plain code does so many flops in the time that it takes to load and compile the Vector API. */
    private static final double LEAST_FLOPS = 2e9;

    /** Some seconds of slow code. A limit on the clock would be too short whenever the machine is busy. */
    private static final int MOST_ROUNDS = 2000;

    private static final int DEPTH = 96;
    private static final int TILES_PER_ROUND = 50;

    /** So that the shorter method is compiled as soon as the longer. */
    private static final int SUBTRACTIONS = 4;

    private static final int WINS = 3;

    private Kernels() {}

    /** The quickest kernel at each moment of a computation with so many flops in all. */
    public static Supplier<TileKernel> forFlops(double flops) {
        TileKernel scalar = new ScalarKernel();
        if (flops < LEAST_FLOPS || !ScalarKernel.FUSED) {
            return () -> scalar;
        }
        CompletableFuture<TileKernel> winner = Trial.WINNER;
        return () -> winner.getNow(scalar);
    }

    /** Waits for the trial, and returns the kernel that has won it. */
    public static TileKernel fastest() {
        return ScalarKernel.FUSED ? Trial.WINNER.join() : new ScalarKernel();
    }

    /** Loading this class starts the trial. */
    private static final class Trial {
        static final CompletableFuture<TileKernel> WINNER = CompletableFuture.supplyAsync(Kernels::compete, task -> {
            Thread thread = new Thread(task, "cinch-vector-trial");
            thread.setDaemon(true);
            thread.start();
        });

        private Trial() {}
    }

    private static TileKernel compete() {
        TileKernel scalar = new ScalarKernel();
        try {
            TileKernel vector = new VectorKernel();
            long bestOfScalar = Long.MAX_VALUE;
            int wins = 0;
            for (int round = 0; round < MOST_ROUNDS && wins < WINS; round++) {
                bestOfScalar = Math.min(bestOfScalar, time(scalar));
                wins += 3 * time(vector) < 2 * bestOfScalar ? 1 : 0;
            }
            return wins == WINS ? vector : scalar;
        } catch (LinkageError unavailable) {
            return scalar;
        }
    }

    private static long time(TileKernel kernel) {
        double[] operand = new double[DEPTH * COLUMNS];
        double[] tile = new double[ROWS * COLUMNS];
        double[] target = new double[ROWS * COLUMNS];
        Arrays.fill(operand, 1);
        long start = System.nanoTime();
        for (int count = 0; count < TILES_PER_ROUND; count++) {
            kernel.multiply(operand, 0, DEPTH, DEPTH, operand, 0, COLUMNS, tile);
            for (int repeat = 0; repeat < SUBTRACTIONS; repeat++) {
                kernel.subtract(tile, target, 0, COLUMNS);
            }
        }
        return System.nanoTime() - start;
    }
}
