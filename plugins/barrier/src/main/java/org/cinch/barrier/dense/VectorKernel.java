package org.cinch.barrier.dense;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * The kernel on the Vector API: eight sums of four lanes each. With twelve, the compiler spills registers.
 *
 * <p>The API is an incubator module, which a program can't name without a warning from each compiler and each JVM. So
 * it is called through constant method handles, which the optimising compiler inlines like plain calls. This class may
 * only be loaded once {@link VectorModule} has found the module.
 */
final class VectorKernel implements TileKernel {
    private static final int LANES = 4;

    /** {@code DoubleVector.fromArray}, {@code broadcast}, {@code fma}, {@code sub} and {@code intoArray}. */
    private static final MethodHandle LOAD;

    private static final MethodHandle BROADCAST;
    private static final MethodHandle FMA;
    private static final MethodHandle SUBTRACT;
    private static final MethodHandle STORE;

    static {
        try {
            Class<?> doubles = VectorModule.load("DoubleVector");
            Class<?> vector = VectorModule.load("Vector");
            Class<?> species = VectorModule.load("VectorSpecies");
            Object fourLanes = doubles.getField("SPECIES_256").get(null);
            Class<?> exact = (Class<?>) species.getMethod("vectorType").invoke(fourLanes);
            LOAD = erased(
                    handle(doubles, "fromArray", species, double[].class, int.class)
                            .bindTo(fourLanes),
                    exact);
            BROADCAST =
                    erased(handle(doubles, "broadcast", species, double.class).bindTo(fourLanes), exact);
            FMA = erased(handle(doubles, "fma", vector, vector), exact);
            SUBTRACT = erased(handle(doubles, "sub", vector), exact);
            STORE = erased(handle(doubles, "intoArray", double[].class, int.class), exact);
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("the Vector API has changed", missing);
        }
    }

    private static MethodHandle handle(Class<?> owner, String name, Class<?>... parameters)
            throws ReflectiveOperationException {
        return MethodHandles.publicLookup().unreflect(owner.getMethod(name, parameters));
    }

    /** With {@code Object} for each vector. A cast to their exact class lets the compiler do without a profile. */
    private static MethodHandle erased(MethodHandle handle, Class<?> exact) {
        MethodType narrow = handle.type();
        MethodType wide = narrow.changeReturnType(narrow.erase().returnType());
        for (int index = 0; index < narrow.parameterCount(); index++) {
            if (narrow.parameterType(index).isAssignableFrom(exact)) {
                narrow = narrow.changeParameterType(index, exact);
                wide = wide.changeParameterType(index, Object.class);
            }
        }
        return handle.asType(narrow).asType(wide);
    }

    @Override
    public void subtract(double[] tile, double[] target, int targetAt, int stride) {
        try {
            for (int row = 0; row < ROWS; row++) {
                int at = targetAt + row * stride;
                Object first = LOAD.invokeExact(tile, COLUMNS * row);
                Object second = LOAD.invokeExact(tile, COLUMNS * row + LANES);
                STORE.invokeExact(SUBTRACT.invokeExact(LOAD.invokeExact(target, at), first), target, at);
                STORE.invokeExact(
                        SUBTRACT.invokeExact(LOAD.invokeExact(target, at + LANES), second), target, at + LANES);
            }
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
    }

    @Override
    public void multiply(
            double[] left, int leftAt, int stride, int depth, double[] strip, int stripAt, int columns, double[] tile) {
        try {
            multiplyTile(left, leftAt, stride, depth, strip, stripAt, tile);
        } catch (Throwable thrown) {
            throw unchecked(thrown);
        }
    }

    /**
     * A vector that is passed to another method may have to be allocated, so this is one method. It must not grow: the
     * quick compiler would give up on it, and it might then never reach the optimising one.
     */
    private static void multiplyTile(
            double[] left, int row0, int stride, int depth, double[] strip, int stripAt, double[] tile)
            throws Throwable {
        int row1 = row0 + stride;
        int row2 = row1 + stride;
        int row3 = row2 + stride;
        Object zero = BROADCAST.invokeExact(0.0);
        Object sum00 = zero;
        Object sum01 = zero;
        Object sum10 = zero;
        Object sum11 = zero;
        Object sum20 = zero;
        Object sum21 = zero;
        Object sum30 = zero;
        Object sum31 = zero;
        for (int step = 0; step < depth; step++) {
            Object right0 = LOAD.invokeExact(strip, stripAt + COLUMNS * step);
            Object right1 = LOAD.invokeExact(strip, stripAt + COLUMNS * step + LANES);
            Object factor = BROADCAST.invokeExact(left[row0 + step]);
            sum00 = FMA.invokeExact(factor, right0, sum00);
            sum01 = FMA.invokeExact(factor, right1, sum01);
            factor = BROADCAST.invokeExact(left[row1 + step]);
            sum10 = FMA.invokeExact(factor, right0, sum10);
            sum11 = FMA.invokeExact(factor, right1, sum11);
            factor = BROADCAST.invokeExact(left[row2 + step]);
            sum20 = FMA.invokeExact(factor, right0, sum20);
            sum21 = FMA.invokeExact(factor, right1, sum21);
            factor = BROADCAST.invokeExact(left[row3 + step]);
            sum30 = FMA.invokeExact(factor, right0, sum30);
            sum31 = FMA.invokeExact(factor, right1, sum31);
        }
        STORE.invokeExact(sum00, tile, 0);
        STORE.invokeExact(sum01, tile, LANES);
        STORE.invokeExact(sum10, tile, 2 * LANES);
        STORE.invokeExact(sum11, tile, 3 * LANES);
        STORE.invokeExact(sum20, tile, 4 * LANES);
        STORE.invokeExact(sum21, tile, 5 * LANES);
        STORE.invokeExact(sum30, tile, 6 * LANES);
        STORE.invokeExact(sum31, tile, 7 * LANES);
    }
}
