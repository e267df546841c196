package org.cinch.gpu;

import org.cinch.mip.tightening.BoundsTightener;
import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.RoundTightener;
import org.cinch.mip.tightening.Rounds;
import org.cinch.mip.tightening.TighteningTask;
import org.cinch.plugin.UnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * Rounds on the first CUDA device. It needs NVIDIA's driver and the NVRTC 12 library, but not the toolkit's compiler.
 */
public final class CudaEngine implements Engine {
    private @Nullable String ptx;

    /** For the service loader. */
    public CudaEngine() {}

    @Override
    public String name() {
        return "cuda";
    }

    @Override
    public BoundsTightener create(TighteningTask task) {
        String compiled = compiled();
        return new RoundTightener(task, rows -> DeviceRounds.on(CudaDevice.open(compiled), rows));
    }

    private synchronized String compiled() {
        if (ptx == null) {
            try {
                CudaDevice.requireOne();
                ptx = CudaCompiler.toPtx(KernelSource.text());
            } catch (LinkageError missing) {
                throw new UnavailableException(
                        "the cuda engine needs NVIDIA's driver and NVRTC 12, and could not load them", missing);
            } catch (Rounds.Fault fault) {
                throw new UnavailableException("the cuda engine has no usable device: " + fault.getMessage(), fault);
            }
        }
        return ptx;
    }
}
