/*
 * One round of bounds tightening, in the terms of CompressedRows: tightening raises every bound, and each side of a
 * row reads sum(weight * bound) <= capacity. The source is both CUDA and OpenCL C.
 */
#ifdef __OPENCL_VERSION__
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#pragma OPENCL EXTENSION cl_khr_int64_base_atomics : enable
#define KERNEL __kernel
#define FUNCTION
#define GLOBAL __global
#define SHARED __local
#define THREAD ((int) get_local_id(0))
#define BLOCK ((int) get_group_id(0))
#define BARRIER() barrier(CLK_LOCAL_MEM_FENCE)
#define NEXT(counter) atomic_inc(counter)
#define SWAP_IF(cell, expected, value) as_double(atom_cmpxchg((volatile __global long *) (cell), as_long(expected), as_long(value)))
#define SAME_BITS(first, second) (as_long(first) == as_long(second))
#else
#ifndef KERNEL
#define KERNEL extern "C" __global__
#endif
#define FUNCTION __device__
#define GLOBAL
#define SHARED __shared__
#define THREAD ((int) threadIdx.x)
#define BLOCK ((int) blockIdx.x)
#define BARRIER() __syncthreads()
#define NEXT(counter) atomicAdd(counter, 1)
#define BITS(value) ((unsigned long long) __double_as_longlong(value))
#define SWAP_IF(cell, expected, value) __longlong_as_double((long long) atomicCAS((unsigned long long *) (cell), BITS(expected), BITS(value)))
#define SAME_BITS(first, second) (BITS(first) == BITS(second))
#endif

/* These two agree with DeviceRounds. */
#define THREADS 128
#define INFEASIBLE (-1)

/* These two agree with RowScan. */
#define ROUNDING_NOISE 1e-13
#define DATA_NOISE 1e-15

typedef struct {
    double value;
    int bound;
    int tag;
} Change;

/* The least activity of some terms, with the infinite ones counted apart. */
typedef struct {
    double sum;
    double magnitude;
    int infinite;
} Activity;

typedef struct {
    GLOBAL const int *indices;
    GLOBAL const double *weights;
    GLOBAL const double *capacities;
    GLOBAL const int *integer;
    GLOBAL const double *bounds;
    GLOBAL double *best;
    GLOBAL Change *found;
    GLOBAL int *foundCount;
    double feasibility;
} Round;

FUNCTION void report(const Round *round, int bound, double value, int tag) {
    int slot = NEXT(round->foundCount);
    round->found[slot].value = value;
    round->found[slot].bound = bound;
    round->found[slot].tag = tag;
}

/* Raises a cell atomically. Ties count as success, so that the host can choose among them by a fixed rule. */
FUNCTION int raise_cell(GLOBAL double *cell, double value) {
    double seen = *cell;
    while (value > seen) {
        double actual = SWAP_IF(cell, seen, value);
        if (SAME_BITS(actual, seen)) {
            return 1;
        }
        seen = actual;
    }
    return value == seen;
}

FUNCTION Activity add_up(const Round *round, int tag, int first, int end, int stride) {
    Activity activity = {0, 0, 0};
    for (int entry = first; entry < end; entry += stride) {
        double term = round->weights[entry] * round->bounds[round->indices[entry] ^ (1 - (tag & 1))];
        if (isinf(term)) {
            activity.infinite++;
        } else {
            activity.sum += term;
            activity.magnitude += fabs(term);
        }
    }
    return activity;
}

FUNCTION void deduce(const Round *round, int tag, Activity activity, int first, int end, int stride, int leads) {
    double slack = round->capacities[tag] - activity.sum;
    double tolerance = round->feasibility + ROUNDING_NOISE * activity.magnitude;
    if (isinf(slack) || activity.infinite > 1) {
        return;
    }
    if (activity.infinite == 0 && slack < -tolerance) {
        if (leads) {
            report(round, INFEASIBLE, 0, tag);
        }
        return;
    }
    double room = (activity.infinite == 0 ? fmax(slack, 0.0) : slack) + DATA_NOISE * activity.magnitude;
    for (int entry = first; entry < end; entry += stride) {
        int opposite = round->indices[entry] ^ (tag & 1);
        double weight = round->weights[entry];
        double from = round->bounds[opposite ^ 1];
        if (activity.infinite == 0 || isinf(from)) {
            from = activity.infinite == 0 ? from : 0;
            double reach = round->integer[opposite >> 1] ? floor(from + (room + tolerance) / weight) : from + room / weight;
            if (-reach > round->bounds[opposite] && raise_cell(&round->best[opposite], -reach)) {
                report(round, opposite, -reach, tag);
            }
        }
    }
}

/* Applies the host's changes, and empties the list of findings. */
KERNEL void set_bounds(GLOBAL const Change *changes, GLOBAL double *bounds, GLOBAL double *best, GLOBAL int *foundCount,
        int count) {
    int index = BLOCK * THREADS + THREAD;
    if (index == 0) {
        *foundCount = 0;
    }
    if (index < count) {
        bounds[changes[index].bound] = changes[index].value;
        best[changes[index].bound] = changes[index].value;
    }
}

/*
 * A block has either one row, which its threads share, or several short ones, one to a thread. All threads take the
 * same way through the barriers. The feasibility tolerance is stored after the capacities.
 */
KERNEL void propagate(GLOBAL const int *blocks, GLOBAL const int *starts, GLOBAL const int *indices,
        GLOBAL const double *weights, GLOBAL const double *capacities, GLOBAL const int *integer,
        GLOBAL const double *bounds, GLOBAL double *best, GLOBAL Change *found, GLOBAL int *foundCount, int rowCount) {
    SHARED Activity parts[2 * THREADS];
    Round round = {indices, weights, capacities, integer, bounds, best, found, foundCount, capacities[2 * rowCount]};
    int isShared = blocks[BLOCK + 1] - blocks[BLOCK] == 1;
    int row = isShared ? blocks[BLOCK] : blocks[BLOCK] + THREAD;
    int isActive = row < blocks[BLOCK + 1];
    int first = isActive ? starts[row] + (isShared ? THREAD : 0) : 0;
    int end = isActive ? starts[row + 1] : 0;
    int stride = isShared ? THREADS : 1;

    for (int side = 0; side < 2; side++) {
        parts[2 * THREAD + side] = add_up(&round, 2 * row + side, first, end, stride);
    }
    BARRIER();
    for (int width = THREADS / 2; width > 0; width /= 2) {
        if (isShared && THREAD < width) {
            for (int mine = 2 * THREAD; mine < 2 * THREAD + 2; mine++) {
                parts[mine].sum += parts[mine + 2 * width].sum;
                parts[mine].magnitude += parts[mine + 2 * width].magnitude;
                parts[mine].infinite += parts[mine + 2 * width].infinite;
            }
        }
        BARRIER();
    }
    for (int side = 0; side < 2 && isActive; side++) {
        Activity activity = parts[isShared ? side : 2 * THREAD + side];
        deduce(&round, 2 * row + side, activity, first, end, stride, !isShared || THREAD == 0);
    }
}
