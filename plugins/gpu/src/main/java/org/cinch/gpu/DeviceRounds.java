package org.cinch.gpu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cinch.mip.tightening.CompressedRows;
import org.cinch.mip.tightening.Rounds;
import org.cinch.numerics.DistinctQueue;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Rounds on any {@link Device}. The matrix is uploaded once; a round sends and fetches only bounds that change. */
final class DeviceRounds implements Rounds {
    private static final int THREADS = 128;

    /** A row with more entries than this gets a block of its own. */
    private static final int LONGEST_SHORT_ROW = 64;

    /** The size of the kernels' {@code Change}: a value, a bound and a tag. */
    private static final int CHANGE_BYTES = 16;

    private final Device device;
    private final int rowCount;
    private final int blockCount;
    private final double[] bounds;
    private final DistinctQueue unsent = new DistinctQueue();
    private final int changes;
    private final int found;
    private final int foundCount;
    private final int[] setArguments;
    private final int[] propagateArguments;
    private ByteBuffer transfer = ByteBuffer.allocateDirect(0);

    private DeviceRounds(Device device, CompressedRows rows) {
        this.device = device;
        rowCount = rows.rowCount();
        bounds = new double[2 * rows.integer.length];
        int[] blocks = blocks(rows);
        blockCount = blocks.length - 1;
        double[] capacities = Arrays.copyOf(rows.capacities, 2 * rowCount + 1);
        capacities[2 * rowCount] = rows.feasibility;
        int[] integer = IntStream.range(0, rows.integer.length)
                .map(variable -> rows.integer[variable] ? 1 : 0)
                .toArray();
        changes = allocate((long) CHANGE_BYTES * bounds.length);
        // Each side reports at most one finding per entry, or else one failure.
        found = allocate(2L * CHANGE_BYTES * (rows.indices.length + rowCount));
        foundCount = allocate(Integer.BYTES);
        int current = allocate((long) Double.BYTES * bounds.length);
        int best = allocate((long) Double.BYTES * bounds.length);
        setArguments = new int[] {changes, current, best, foundCount};
        propagateArguments = new int[] {
            upload(blocks),
            upload(rows.starts),
            upload(rows.indices),
            upload(rows.weights),
            upload(capacities),
            upload(integer),
            current,
            best,
            found,
            foundCount
        };
    }

    /** Takes over a device, and closes it if the upload fails. */
    static Rounds on(Device device, CompressedRows rows) {
        try {
            return new DeviceRounds(device, rows);
        } catch (Fault fault) {
            device.close();
            throw fault;
        }
    }

    @Override
    public void setBound(int bound, double value) {
        bounds[bound] = value;
        unsent.add(bound);
    }

    @Override
    public void run(Candidates candidates) {
        int count = unsent.size();
        ByteBuffer sent = room((long) CHANGE_BYTES * count);
        while (!unsent.isEmpty()) {
            int bound = unsent.remove();
            sent.putDouble(bounds[bound]).putInt(bound).putInt(0);
        }
        if (count > 0) {
            device.write(changes, sent.rewind(), CHANGE_BYTES * count);
        }
        device.launch(KernelSource.SET_BOUNDS, count / THREADS + 1, THREADS, setArguments, count);
        if (blockCount > 0) {
            device.launch(KernelSource.PROPAGATE, blockCount, THREADS, propagateArguments, rowCount);
        }
        int findings = fetch(foundCount, Integer.BYTES).getInt();
        ByteBuffer received = fetch(found, (long) CHANGE_BYTES * findings);
        for (int finding = 0; finding < findings; finding++) {
            double value = received.getDouble();
            int bound = received.getInt();
            candidates.offer(bound, value, received.getInt());
            if (bound != INFEASIBLE) {
                // The device has raised its running maximum, whether or not the host takes the step.
                unsent.add(bound);
            }
        }
    }

    @Override
    public void close() {
        device.close();
    }

    /** The first row of each block, and last the number of rows. */
    private static int[] blocks(CompressedRows rows) {
        IntArrayList firsts = new IntArrayList();
        boolean afterLongRow = true;
        for (int row = 0; row < rows.rowCount(); row++) {
            boolean isLong = rows.starts[row + 1] - rows.starts[row] > LONGEST_SHORT_ROW;
            if (isLong || afterLongRow || row - firsts.getLast() == THREADS) {
                firsts.add(row);
            }
            afterLongRow = isLong;
        }
        firsts.add(rows.rowCount());
        return firsts.toArray();
    }

    private int upload(int[] values) {
        room((long) Integer.BYTES * values.length).asIntBuffer().put(values);
        return upload(Integer.BYTES * values.length);
    }

    private int upload(double[] values) {
        room((long) Double.BYTES * values.length).asDoubleBuffer().put(values);
        return upload(Double.BYTES * values.length);
    }

    private int upload(int bytes) {
        int memory = allocate(bytes);
        if (bytes > 0) {
            device.write(memory, transfer, bytes);
        }
        return memory;
    }

    /** Drivers refuse to allocate nothing. */
    private int allocate(long bytes) {
        return device.allocate(Math.max(bytes, CHANGE_BYTES));
    }

    private ByteBuffer fetch(int memory, long bytes) {
        ByteBuffer target = room(bytes);
        if (bytes > 0) {
            device.read(memory, target, (int) bytes);
        }
        return target;
    }

    private ByteBuffer room(long bytes) {
        if (bytes < 0 || bytes > Integer.MAX_VALUE) {
            throw new Fault("a transfer of " + bytes + " bytes is not possible");
        }
        if (bytes > transfer.capacity()) {
            transfer = ByteBuffer.allocateDirect((int) Math.min(Integer.MAX_VALUE, bytes + bytes / 2))
                    .order(ByteOrder.nativeOrder());
        }
        return transfer.clear();
    }
}
