package org.cinch.gpu;

import org.cinch.mip.tightening.BoundsTightener;
import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.RoundTightener;
import org.cinch.mip.tightening.Rounds;
import org.cinch.mip.tightening.TighteningTask;
import org.cinch.plugin.UnavailableException;
import org.jspecify.annotations.Nullable;

/** Rounds on an OpenCL device with double precision and 64-bit atomics; a GPU if there is one. */
public final class OpenClEngine implements Engine {
    private @Nullable OpenClProgram program;

    /** For the service loader. */
    public OpenClEngine() {}

    @Override
    public String name() {
        return "opencl";
    }

    @Override
    public BoundsTightener create(TighteningTask task) {
        OpenClProgram built = built();
        return new RoundTightener(task, rows -> DeviceRounds.on(new OpenClDevice(built), rows));
    }

    private synchronized OpenClProgram built() {
        if (program == null) {
            try {
                program = new OpenClProgram(KernelSource.text());
            } catch (LinkageError | UnsupportedOperationException missing) {
                throw new UnavailableException("the opencl engine could not load an OpenCL library", missing);
            } catch (Rounds.Fault fault) {
                throw new UnavailableException("the opencl engine has no usable device: " + fault.getMessage(), fault);
            }
        }
        return program;
    }
}
