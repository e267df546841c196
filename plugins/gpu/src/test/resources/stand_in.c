/*
 * Stands in for libcuda and libnvrtc. It runs the real kernels, compiled for the host, with a fibre per thread. It
 * refuses calls without a context and copies beyond an allocation, and says at exit what was never released.
 * STAND_IN_FAIL_EVERY=n fails one in n calls that need a context, after the first n.
 * STAND_IN_DEVICES sets the device count.
 * NVRTC is 12.6. STAND_IN_DRIVER is the driver's version and STAND_IN_CAPABILITY the device's; STAND_IN_NO_MODULE makes
 * the driver refuse every module.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

enum { SUCCESS = 0, INVALID_VALUE = 1, INVALID_CONTEXT = 201, NOT_FOUND = 500, LAUNCH_FAILED = 719 };
enum { NO_BINARY_FOR_GPU = 209, UNSUPPORTED_PTX_VERSION = 222, CAPABILITY_MAJOR = 75, CAPABILITY_MINOR = 76 };
enum { NVRTC_VERSION = 12060, NVRTC_INVALID_OPTION = 5 };
enum { MOST_THREADS = 128, STACK_BYTES = 32768, MOST_ALLOCATIONS = 4096 };

static struct { int x; } threadIdx, blockIdx;
static ucontext_t scheduler, fibres[MOST_THREADS];

#define KERNEL static
#define __device__ static
#define __shared__ static

static void __syncthreads(void) { swapcontext(&fibres[threadIdx.x], &scheduler); }
static int atomicAdd(int *cell, int value) { return (*cell += value) - value; }
static long long __double_as_longlong(double value) { long long bits; memcpy(&bits, &value, 8); return bits; }
static double __longlong_as_double(long long bits) { double value; memcpy(&value, &bits, 8); return value; }

static unsigned long long atomicCAS(unsigned long long *cell, unsigned long long expected, unsigned long long value) {
    unsigned long long old;
    memcpy(&old, cell, 8);
    if (old == expected) memcpy(cell, &value, 8);
    return old;
}

#include "rounds.cu"

static struct { char *start; size_t size; } allocations[MOST_ALLOCATIONS];
static int contexts, modules, programs, memories, launches, calls, finished;
static __thread void *current;
static void **arguments;
static void *running;

static int setting(const char *name, int otherwise) { return getenv(name) ? atoi(getenv(name)) : otherwise; }

static int refusal(void) {
    int every = setting("STAND_IN_FAIL_EVERY", 0);
    if (!current || contexts == 0) return INVALID_CONTEXT;
    /* Scrambled, since a fixed period can fall in step with the caller and never hit some kind of call. */
    unsigned scrambled = ++calls * 2654435761u;
    scrambled = (scrambled ^ scrambled >> 15) * 2654435761u >> 8;
    return every > 0 && calls > every && scrambled % every == 0 ? LAUNCH_FAILED : SUCCESS;
}

static int slot_of(char *start) {
    int slot = 0;
    while (slot < MOST_ALLOCATIONS - 1 && allocations[slot].start != start) slot++;
    return slot;
}

static int copy(void *target, const void *source, size_t bytes, char *device) {
    int status = refusal();
    if (status) return status;
    if (bytes > allocations[slot_of(device)].size) return INVALID_VALUE;
    memcpy(target, source, bytes);
    return SUCCESS;
}

#define POINTER(index) (*(void **) arguments[index])

static void run_thread(void) {
    if (running == set_bounds) {
        set_bounds(POINTER(0), POINTER(1), POINTER(2), POINTER(3), *(int *) arguments[4]);
    } else {
        propagate(POINTER(0), POINTER(1), POINTER(2), POINTER(3), POINTER(4), POINTER(5), POINTER(6), POINTER(7),
                POINTER(8), POINTER(9), *(int *) arguments[10]);
    }
    finished++;
}

/* Threads take turns from barrier to barrier, the last first; all must pass the same number of barriers. */
static int run_block(int threads) {
    static char stacks[MOST_THREADS][STACK_BYTES];
    for (int thread = 0; thread < threads; thread++) {
        getcontext(&fibres[thread]);
        fibres[thread].uc_stack = (stack_t) {.ss_sp = stacks[thread], .ss_size = STACK_BYTES};
        fibres[thread].uc_link = &scheduler;
        makecontext(&fibres[thread], run_thread, 0);
    }
    for (finished = 0; finished == 0;) {
        for (threadIdx.x = threads - 1; threadIdx.x >= 0; threadIdx.x--) swapcontext(&scheduler, &fibres[threadIdx.x]);
    }
    return finished == threads ? SUCCESS : LAUNCH_FAILED;
}

int cuInit(unsigned flags) { return flags ? INVALID_VALUE : SUCCESS; }
int cuDeviceGetCount(int *count) { *count = setting("STAND_IN_DEVICES", 1); return SUCCESS; }
int cuDriverGetVersion(int *version) { *version = setting("STAND_IN_DRIVER", 12020); return SUCCESS; }
int cuDeviceGet(int *device, int ordinal) { *device = ordinal; return SUCCESS; }
int cuDevicePrimaryCtxRetain(void **context, int device) { *context = &contexts; contexts++; return device; }
int cuDevicePrimaryCtxRelease_v2(int device) { contexts--; return device; }
int cuCtxSetCurrent(void *context) { current = context; return SUCCESS; }
int cuModuleUnload(void *module) { modules--; return module ? SUCCESS : INVALID_VALUE; }
int cuMemcpyHtoD_v2(char *device, const void *host, size_t bytes) { return copy(device, host, bytes, device); }
int cuMemcpyDtoH_v2(void *host, char *device, size_t bytes) { return copy(host, device, bytes, device); }

static int capability(void) { return setting("STAND_IN_CAPABILITY", 86); }

int cuDeviceGetAttribute(int *value, int attribute, int device) {
    *value = attribute == CAPABILITY_MAJOR ? capability() / 10 : capability() % 10;
    return attribute == CAPABILITY_MAJOR || attribute == CAPABILITY_MINOR ? device : INVALID_VALUE;
}

/* A "cubin" is a zero byte, which no string would survive, the architecture, and the source. "PTX" is the source. */
int cuModuleLoadData(void **module, const char *image) {
    if (setting("STAND_IN_NO_MODULE", 0) || (!image[0] && image[1] != capability())) return NO_BINARY_FOR_GPU;
    if (image[0] && setting("STAND_IN_DRIVER", 12020) < NVRTC_VERSION) return UNSUPPORTED_PTX_VERSION;
    int status = strstr(image + 2, "void propagate(") ? refusal() : INVALID_VALUE;
    if (!status) { *module = &modules; modules++; }
    return status;
}

int cuModuleGetFunction(void **function, void *module, const char *name) {
    *function = !strcmp(name, "set_bounds") ? (void *) set_bounds : !strcmp(name, "propagate") ? (void *) propagate : NULL;
    return module && *function ? refusal() : NOT_FOUND;
}

/* New memory is filled with rubbish, as a device's is. */
int cuMemAlloc_v2(char **device, size_t bytes) {
    int status = bytes ? refusal() : INVALID_VALUE;
    if (status) return status;
    int slot = slot_of(NULL);
    *device = allocations[slot].start = memset(malloc(bytes), 0x5a, bytes);
    allocations[slot].size = bytes;
    memories++;
    return SUCCESS;
}

int cuMemFree_v2(char *device) {
    int slot = slot_of(device);
    free(device);
    allocations[slot].start = NULL;
    allocations[slot].size = 0;
    memories--;
    return SUCCESS;
}

int cuLaunchKernel(void *function, unsigned blocks, unsigned gridY, unsigned gridZ, unsigned threads, unsigned blockY,
        unsigned blockZ, unsigned sharedBytes, void *stream, void **parameters, void **extra) {
    int plain = blocks > 0 && gridY * gridZ * blockY * blockZ == 1 && !sharedBytes && !stream && !extra;
    int status = plain && threads <= MOST_THREADS ? refusal() : INVALID_VALUE;
    running = function;
    arguments = parameters;
    launches++;
    for (blockIdx.x = 0; !status && blockIdx.x < (int) blocks; blockIdx.x++) status = run_block(threads);
    return status;
}

static const int architectures[] = {50, 52, 53, 60, 61, 62, 70, 72, 75, 80, 86, 87, 89, 90};
enum { ARCHITECTURES = sizeof architectures / sizeof *architectures };
static int real_architecture;

int nvrtcVersion(int *major, int *minor) { *major = NVRTC_VERSION / 1000; *minor = NVRTC_VERSION % 1000 / 10; return SUCCESS; }
int nvrtcGetNumSupportedArchs(int *count) { *count = ARCHITECTURES; return SUCCESS; }
int nvrtcGetSupportedArchs(int *all) { memcpy(all, architectures, sizeof architectures); return SUCCESS; }

int nvrtcCompileProgram(char *program, int count, const char **options) {
    int wanted = 52;
    real_architecture = count && sscanf(options[0], "--gpu-architecture=sm_%d", &wanted) ? wanted : 0;
    if (count && !real_architecture && !sscanf(options[0], "--gpu-architecture=compute_%d", &wanted)) wanted = 0;
    for (int known = 0; known < ARCHITECTURES; known++) if (program && architectures[known] == wanted) return SUCCESS;
    return NVRTC_INVALID_OPTION;
}

int nvrtcGetCUBINSize(char *program, size_t *size) { *size = real_architecture ? strlen(program) + 3 : 0; return SUCCESS; }

int nvrtcGetCUBIN(char *program, char *cubin) {
    if (real_architecture) { cubin[0] = 0; cubin[1] = real_architecture; strcpy(cubin + 2, program); }
    return SUCCESS;
}

int nvrtcCreateProgram(char **program, const char *source) { *program = strdup(source); programs++; return SUCCESS; }
int nvrtcGetPTXSize(char *program, size_t *size) { *size = strlen(program) + 1; return SUCCESS; }
int nvrtcGetPTX(char *program, char *ptx) { strcpy(ptx, program); return SUCCESS; }
int nvrtcDestroyProgram(char **program) { free(*program); *program = NULL; programs--; return SUCCESS; }

__attribute__((destructor)) static void report_at_exit(void) {
    if (launches || contexts || modules || programs || memories) {
        printf("stand-in: kernels ran: %s, unreleased: %d\n", launches ? "yes" : "no",
                abs(contexts) + abs(modules) + abs(programs) + abs(memories));
    }
}
