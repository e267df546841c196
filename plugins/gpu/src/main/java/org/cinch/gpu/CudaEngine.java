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
    private byte @Nullable [] image;

    /** For the service loader. */
    public CudaEngine() {}

    @Override
    public String name() {
        return "cuda";
    }

    @Override
    public BoundsTightener create(TighteningTask task) {
        byte[] compiled = compiled();
        return new RoundTightener(task, rows -> DeviceRounds.on(CudaDevice.open(compiled), rows));
    }

    /** A module that does not load even once is an error, and no fault for the CPU to cover. */
    private synchronized byte[] compiled() {
        if (image == null) {
            try {
                CudaInstallation.require();
                byte[] compiled = CudaCompiler.compile(KernelSource.text(), CudaDevice.capability());
                CudaDevice.open(compiled).close();
                image = compiled;
            } catch (Rounds.Fault fault) {
                throw new UnavailableException("the cuda engine has no usable device: " + fault.getMessage(), fault);
            }
        }
        return image;
    }
}
