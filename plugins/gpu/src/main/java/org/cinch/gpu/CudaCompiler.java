package org.cinch.gpu;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import jcuda.nvrtc.JNvrtc;
import jcuda.nvrtc.nvrtcProgram;
import jcuda.nvrtc.nvrtcResult;
import org.cinch.mip.tightening.Rounds;

/**
 * Compiles CUDA source with NVRTC. It makes a cubin where it can, since a driver refuses the PTX of a newer NVRTC. A
 * device that NVRTC does not know yet gets PTX: its driver is the newer of the two.
 */
final class CudaCompiler {
    private CudaCompiler() {}

    /** An image for {@code cuModuleLoadData}, for a compute capability such as 86 for 8.6. */
    static byte[] compile(String source, int capability) {
        int architecture = newestArchitecture(capability);
        String[] options = {"--gpu-architecture=" + (architecture == capability ? "sm_" : "compute_") + architecture};
        nvrtcProgram program = new nvrtcProgram();
        check("nvrtcCreateProgram", JNvrtc.nvrtcCreateProgram(program, source, KernelSource.FILE, 0, null, null), "");
        try {
            int status = JNvrtc.nvrtcCompileProgram(program, options.length, options);
            if (status != nvrtcResult.NVRTC_SUCCESS) {
                String[] log = {""};
                check("nvrtcGetProgramLog", JNvrtc.nvrtcGetProgramLog(program, log), "");
                check("nvrtcCompileProgram", status, "\n" + log[0]);
            }
            return architecture == capability ? cubin(program) : ptx(program);
        } finally {
            check("nvrtcDestroyProgram", JNvrtc.nvrtcDestroyProgram(program), "");
        }
    }

    private static int newestArchitecture(int capability) {
        int[] count = {0};
        check("nvrtcGetNumSupportedArchs", JNvrtc.nvrtcGetNumSupportedArchs(count), "");
        int[] supported = new int[count[0]];
        check("nvrtcGetSupportedArchs", JNvrtc.nvrtcGetSupportedArchs(supported), "");
        return Arrays.stream(supported)
                .filter(architecture -> architecture <= capability)
                .max()
                .orElseThrow(() -> new Rounds.Fault(
                        "its compute capability " + capability / 10 + "." + capability % 10 + " is too old for NVRTC"));
    }

    private static byte[] cubin(nvrtcProgram program) {
        long[] size = {0};
        check("nvrtcGetCUBINSize", JNvrtc.nvrtcGetCUBINSize(program, size), "");
        byte[] cubin = new byte[Math.toIntExact(size[0])];
        check("nvrtcGetCUBIN", JNvrtc.nvrtcGetCUBIN(program, cubin), "");
        return cubin;
    }

    /** The driver reads PTX up to a zero byte. */
    private static byte[] ptx(nvrtcProgram program) {
        String[] text = {""};
        check("nvrtcGetPTX", JNvrtc.nvrtcGetPTX(program, text), "");
        return (text[0] + '\0').getBytes(StandardCharsets.UTF_8);
    }

    private static void check(String call, int status, String detail) {
        if (status != nvrtcResult.NVRTC_SUCCESS) {
            throw new Rounds.Fault(call + " gave " + nvrtcResult.stringFor(status) + detail);
        }
    }
}
