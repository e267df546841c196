package org.cinch.gpu;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import jcuda.CudaException;
import jcuda.Pointer;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdevice_attribute;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.CUresult;
import jcuda.driver.JCudaDriver;
import org.cinch.mip.tightening.Rounds;

/** The first CUDA device, through the driver API and its primary context, which all searches in the process share. */
final class CudaDevice implements Device {
    private final CUdevice device = new CUdevice();
    private final CUcontext context = new CUcontext();
    private final List<CUdeviceptr> memories = new ArrayList<>();
    private final Map<String, CUfunction> kernels = new HashMap<>();

    /** What closing has to call, the latest first. */
    private final Deque<IntSupplier> releases = new ArrayDeque<>();

    private CudaDevice() {}

    /** The newest CUDA that the driver supports, such as 12060 for 12.6. */
    static int driverVersion() {
        int[] version = {0};
        check("cuDriverGetVersion", () -> JCudaDriver.cuDriverGetVersion(version));
        return version[0];
    }

    /** The device's compute capability, such as 86 for 8.6. Throws if the driver has no device. */
    static int capability() {
        int[] count = {0};
        check("cuInit", () -> JCudaDriver.cuInit(0));
        check("cuDeviceGetCount", () -> JCudaDriver.cuDeviceGetCount(count));
        if (count[0] == 0) {
            throw new Rounds.Fault("the driver lists none");
        }
        CUdevice first = new CUdevice();
        check("cuDeviceGet", () -> JCudaDriver.cuDeviceGet(first, 0));
        return 10 * attribute(first, CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
                + attribute(first, CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
    }

    private static int attribute(CUdevice device, int attribute) {
        int[] value = {0};
        check("cuDeviceGetAttribute", () -> JCudaDriver.cuDeviceGetAttribute(value, attribute, device));
        return value[0];
    }

    static CudaDevice open(byte[] image) {
        CudaDevice opened = new CudaDevice();
        try {
            opened.load(image);
            return opened;
        } catch (Rounds.Fault fault) {
            opened.close();
            throw fault;
        }
    }

    private void load(byte[] image) {
        check("cuDeviceGet", () -> JCudaDriver.cuDeviceGet(device, 0));
        check("cuDevicePrimaryCtxRetain", () -> JCudaDriver.cuDevicePrimaryCtxRetain(context, device));
        releases.push(() -> JCudaDriver.cuDevicePrimaryCtxRelease(device));
        CUmodule module = new CUmodule();
        call("cuModuleLoadData", () -> JCudaDriver.cuModuleLoadData(module, image));
        releases.push(() -> JCudaDriver.cuModuleUnload(module));
        for (String name : List.of(KernelSource.SET_BOUNDS, KernelSource.PROPAGATE)) {
            CUfunction kernel = new CUfunction();
            call("cuModuleGetFunction", () -> JCudaDriver.cuModuleGetFunction(kernel, module, name));
            kernels.put(name, kernel);
        }
    }

    @Override
    public int allocate(long bytes) {
        CUdeviceptr memory = new CUdeviceptr();
        call("cuMemAlloc", () -> JCudaDriver.cuMemAlloc(memory, bytes));
        releases.push(() -> JCudaDriver.cuMemFree(memory));
        memories.add(memory);
        return memories.size() - 1;
    }

    @Override
    public void write(int memory, ByteBuffer source, int bytes) {
        call("cuMemcpyHtoD", () -> JCudaDriver.cuMemcpyHtoD(memories.get(memory), Pointer.to(source), bytes));
    }

    /** A copy on the default stream waits for the kernels before it, and reports their faults. */
    @Override
    public void read(int memory, ByteBuffer target, int bytes) {
        call("cuMemcpyDtoH", () -> JCudaDriver.cuMemcpyDtoH(Pointer.to(target), memories.get(memory), bytes));
    }

    @Override
    public void launch(String kernel, int blocks, int threads, int[] arguments, int count) {
        Pointer[] pointers = new Pointer[arguments.length + 1];
        Arrays.setAll(
                pointers,
                index -> index < arguments.length
                        ? Pointer.to(memories.get(arguments[index]))
                        : Pointer.to(new int[] {count}));
        call(
                "cuLaunchKernel",
                () -> JCudaDriver.cuLaunchKernel(
                        kernels.get(kernel), blocks, 1, 1, threads, 1, 1, 0, null, Pointer.to(pointers), null));
    }

    /** A release can fail only in a context that a fault has already ruined, and releasing that frees everything. */
    @Override
    public void close() {
        if (!releases.isEmpty()) {
            status(() -> JCudaDriver.cuCtxSetCurrent(context));
        }
        while (!releases.isEmpty()) {
            status(releases.pop());
        }
    }

    /** Other code on this thread may have made another context current since the last call. */
    private void call(String name, IntSupplier call) {
        check("cuCtxSetCurrent", () -> JCudaDriver.cuCtxSetCurrent(context));
        check(name, call);
    }

    private static void check(String name, IntSupplier call) {
        int status = status(call);
        if (status != CUresult.CUDA_SUCCESS) {
            throw new Rounds.Fault(name + " gave " + CUresult.stringFor(status));
        }
    }

    /** JCuda throws instead of returning a status if the application has asked it to, which is a global setting. */
    private static int status(IntSupplier call) {
        try {
            return call.getAsInt();
        } catch (CudaException thrown) {
            return CUresult.CUDA_ERROR_UNKNOWN;
        }
    }
}
