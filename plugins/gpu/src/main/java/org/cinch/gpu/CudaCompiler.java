package org.cinch.gpu;

import jcuda.nvrtc.JNvrtc;
import jcuda.nvrtc.nvrtcProgram;
import jcuda.nvrtc.nvrtcResult;
import org.cinch.mip.tightening.Rounds;

/** Compiles CUDA source with NVRTC. The driver then compiles the PTX for whichever device it has. */
final class CudaCompiler {
    private CudaCompiler() {}

    static String toPtx(String source) {
        nvrtcProgram program = new nvrtcProgram();
        check("nvrtcCreateProgram", JNvrtc.nvrtcCreateProgram(program, source, KernelSource.FILE, 0, null, null), "");
        try {
            String[] text = {""};
            int status = JNvrtc.nvrtcCompileProgram(program, 0, null);
            if (status != nvrtcResult.NVRTC_SUCCESS) {
                check("nvrtcGetProgramLog", JNvrtc.nvrtcGetProgramLog(program, text), "");
                check("nvrtcCompileProgram", status, "\n" + text[0]);
            }
            check("nvrtcGetPTX", JNvrtc.nvrtcGetPTX(program, text), "");
            return text[0];
        } finally {
            check("nvrtcDestroyProgram", JNvrtc.nvrtcDestroyProgram(program), "");
        }
    }

    private static void check(String call, int status, String detail) {
        if (status != nvrtcResult.NVRTC_SUCCESS) {
            throw new Rounds.Fault(call + " gave " + nvrtcResult.stringFor(status) + detail);
        }
    }
}
