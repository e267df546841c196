package org.cinch.gpu;

import static org.cinch.gpu.OpenClProgram.check;
import static org.cinch.gpu.OpenClProgram.obtain;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;

/** One search's queue, kernels and memory on an OpenCL device. */
final class OpenClDevice implements Device {
    private final OpenClProgram program;
    private final cl_command_queue queue;
    private final List<cl_mem> memories = new ArrayList<>();
    private final Map<String, cl_kernel> kernels = new HashMap<>();
    private boolean closed;

    @SuppressWarnings("deprecation") // Its replacement needs OpenCL 2, which many drivers lack.
    OpenClDevice(OpenClProgram program) {
        this.program = program;
        queue = obtain(
                "clCreateCommandQueue", status -> CL.clCreateCommandQueue(program.context, program.device, 0, status));
    }

    @Override
    public int allocate(long bytes) {
        memories.add(obtain(
                "clCreateBuffer",
                status -> CL.clCreateBuffer(program.context, CL.CL_MEM_READ_WRITE, bytes, null, status)));
        return memories.size() - 1;
    }

    @Override
    public void write(int memory, ByteBuffer source, int bytes) {
        check(
                "clEnqueueWriteBuffer",
                CL.clEnqueueWriteBuffer(
                        queue, memories.get(memory), true, 0, bytes, Pointer.to(source), 0, null, null));
    }

    @Override
    public void read(int memory, ByteBuffer target, int bytes) {
        check(
                "clEnqueueReadBuffer",
                CL.clEnqueueReadBuffer(queue, memories.get(memory), true, 0, bytes, Pointer.to(target), 0, null, null));
    }

    @Override
    public void launch(String name, int blocks, int threads, int[] arguments, int count) {
        cl_kernel kernel = kernels.computeIfAbsent(
                name, unused -> obtain("clCreateKernel", status -> CL.clCreateKernel(program.program, name, status)));
        for (int index = 0; index < arguments.length; index++) {
            check(
                    "clSetKernelArg",
                    CL.clSetKernelArg(kernel, index, Sizeof.cl_mem, Pointer.to(memories.get(arguments[index]))));
        }
        check("clSetKernelArg", CL.clSetKernelArg(kernel, arguments.length, Sizeof.cl_int, Pointer.to(new int[] {count
        })));
        long[] total = {(long) blocks * threads};
        check(
                "clEnqueueNDRangeKernel",
                CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, total, new long[] {threads}, 0, null, null));
    }

    /** A release fails only for an object that is gone already. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            memories.forEach(CL::clReleaseMemObject);
            kernels.values().forEach(CL::clReleaseKernel);
            CL.clReleaseCommandQueue(queue);
        }
    }
}
