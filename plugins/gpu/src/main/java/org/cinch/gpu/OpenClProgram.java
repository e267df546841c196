package org.cinch.gpu;

import java.lang.ref.Cleaner;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.cinch.mip.tightening.Rounds;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jocl.cl_program;

/** The kernels, built for one device. Building is slow, so all searches share this until it is collected. */
final class OpenClProgram {
    private static final List<String> EXTENSIONS = List.of("cl_khr_fp64", "cl_khr_int64_base_atomics");
    private static final int LONGEST_TEXT = 1 << 16;

    final cl_device_id device = chooseDevice();
    final cl_context context;
    final cl_program program;

    OpenClProgram(String source) {
        Cleaner cleaner = Cleaner.create();
        cl_context created = obtain(
                "clCreateContext",
                status -> CL.clCreateContext(null, 1, new cl_device_id[] {device}, null, null, status));
        cleaner.register(this, () -> CL.clReleaseContext(created));
        cl_program compiled = obtain(
                "clCreateProgramWithSource",
                status -> CL.clCreateProgramWithSource(created, 1, new String[] {source}, null, status));
        cleaner.register(this, () -> CL.clReleaseProgram(compiled));
        context = created;
        program = compiled;
        if (CL.clBuildProgram(program, 0, null, null, null, null) != CL.CL_SUCCESS) {
            byte[] log = new byte[LONGEST_TEXT];
            check(
                    "clGetProgramBuildInfo",
                    CL.clGetProgramBuildInfo(
                            program, device, CL.CL_PROGRAM_BUILD_LOG, log.length, Pointer.to(log), null));
            throw new Rounds.Fault("the kernels do not build:\n" + new String(log, StandardCharsets.UTF_8).trim());
        }
    }

    static void check(String call, int status) {
        if (status != CL.CL_SUCCESS) {
            throw new Rounds.Fault(call + " gave " + CL.stringFor_errorCode(status));
        }
    }

    /** Makes a call that returns an object and writes its status. */
    static <T> T obtain(String name, Function<int[], T> call) {
        int[] status = {CL.CL_SUCCESS};
        T created = call.apply(status);
        check(name, status[0]);
        return created;
    }

    private static cl_device_id chooseDevice() {
        int[] count = {0};
        check("clGetPlatformIDs", CL.clGetPlatformIDs(0, null, count));
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        check("clGetPlatformIDs", CL.clGetPlatformIDs(platforms.length, platforms, null));
        for (long type : new long[] {CL.CL_DEVICE_TYPE_GPU, CL.CL_DEVICE_TYPE_ALL}) {
            for (cl_platform_id platform : platforms) {
                for (cl_device_id device : devices(platform, type)) {
                    byte[] extensions = new byte[LONGEST_TEXT];
                    check(
                            "clGetDeviceInfo",
                            CL.clGetDeviceInfo(
                                    device, CL.CL_DEVICE_EXTENSIONS, extensions.length, Pointer.to(extensions), null));
                    if (EXTENSIONS.stream().allMatch(new String(extensions, StandardCharsets.UTF_8)::contains)) {
                        return device;
                    }
                }
            }
        }
        throw new Rounds.Fault("none has " + String.join(" and ", EXTENSIONS));
    }

    private static cl_device_id[] devices(cl_platform_id platform, long type) {
        int[] count = {0};
        int status = CL.clGetDeviceIDs(platform, type, 0, null, count);
        if (status == CL.CL_DEVICE_NOT_FOUND) {
            return new cl_device_id[0];
        }
        check("clGetDeviceIDs", status);
        cl_device_id[] devices = new cl_device_id[count[0]];
        check("clGetDeviceIDs", CL.clGetDeviceIDs(platform, type, devices.length, devices, null));
        return devices;
    }
}
