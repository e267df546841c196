package org.cinch.gpu;

import java.io.File;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jcuda.nvrtc.JNvrtc;
import org.cinch.plugin.UnavailableException;

/** Checks that the driver and NVRTC are those that JCuda's native libraries were linked for. */
final class CudaInstallation {
    /** The major version of JCuda, and so of the CUDA that it needs. */
    private static final int NEEDED = 12;

    private static final String NEEDS = "the cuda engine needs CUDA " + NEEDED + ", for which JCuda is built, but ";

    private CudaInstallation() {}

    /** A driver also runs the programs of older CUDAs, but each major version of NVRTC is a library of its own. */
    static void require() {
        int driver;
        try {
            driver = CudaDevice.driverVersion();
        } catch (LinkageError missing) {
            throw new UnavailableException(
                    "the cuda engine needs NVIDIA's driver, on x86-64 Linux or Windows, and could not load it",
                    missing);
        }
        if (driver < 1000 * NEEDED) {
            throw new UnavailableException(
                    NEEDS + "the driver supports only CUDA " + driver / 1000 + "." + driver % 1000 / 10 + ": update it",
                    null);
        }
        try {
            JNvrtc.nvrtcVersion(new int[1], new int[1]);
        } catch (LinkageError missing) {
            String found = librariesOfNvrtc();
            throw new UnavailableException(
                    NEEDS + "NVRTC " + NEEDED + " could not be loaded"
                            + (found.isEmpty() ? "" : " (installed: " + found + ")") + ": put libnvrtc.so." + NEEDED
                            + " on LD_LIBRARY_PATH, or nvrtc64_" + NEEDED + "0_0.dll on PATH; it can be installed"
                            + " beside another CUDA",
                    missing);
        }
    }

    private static String librariesOfNvrtc() {
        String path = System.getProperty("java.library.path", "") + File.pathSeparator + "/usr/local/cuda/lib64";
        return Stream.of(path.split(File.pathSeparator))
                .map(folder -> new File(folder).listFiles())
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .filter(file -> file.getName().matches("libnvrtc\\.so\\.\\d+(\\.\\d+)?|nvrtc64_\\d+_0\\.dll"))
                .map(File::getPath)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
