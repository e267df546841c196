package org.cinch.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cinch.plugin.UnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the kernels on whatever this machine has. A test skips, and says why, where its tool or device is missing. */
class DevicesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"opencl", "cuda"})
    void aRealDriverPassesTheSuite(String engine) {
        try {
            assertThat(new DeviceSuite(engine).run()).isEmpty();
        } catch (UnavailableException missing) {
            assertThat(missing.getMessage())
                    .as("a device that is there must work")
                    .doesNotContain("do not build", "nvrtcCompile");
            assertThat(System.getProperty("cinch.requiredDevices", ""))
                    .as(missing.getMessage())
                    .doesNotContain(engine);
            abort(missing.getMessage());
        }
    }

    @Test
    void nvidiasCompilersAcceptTheKernels() throws Exception {
        Files.writeString(folder.resolve(KernelSource.FILE), KernelSource.text());

        run(Map.of(), "nvcc", "--ptx", "--Werror", "all-warnings", KernelSource.FILE, "-o", "rounds.ptx");
        String ptx = Files.readString(folder.resolve("rounds.ptx"));
        run(Map.of(), "ptxas", "--gpu-name", ptx.replaceAll("(?s).*\\.target (\\w+).*", "$1"), "rounds.ptx");

        assertThat(ptx).contains(".entry set_bounds(", ".entry propagate(", "cas.b64");
    }

    @Test
    void theCudaHostRunsTheSuiteOnAStandInAndReleasesEverything() throws Exception {
        assertThat(withStandIn(Map.of())).contains("fallbacks: []", "kernels ran: yes, unreleased: 0");
    }

    @Test
    void afterAnyFaultTheCpuTakesOverAndNothingLeaks() throws Exception {
        assertThat(withStandIn(Map.of("STAND_IN_FAIL_EVERY", "37")))
                .contains("cuMemAlloc gave", "cuMemcpyHtoD gave", "cuLaunchKernel gave", "cuMemcpyDtoH gave")
                .contains("CUDA_ERROR_LAUNCH_FAILED; going on with the CPU", "kernels ran: yes, unreleased: 0");
    }

    @Test
    void aDriverWithoutADeviceIsAClearError() throws Exception {
        assertThat(withStandIn(Map.of("STAND_IN_DEVICES", "0"))).contains("the cuda engine has no usable device");
    }

    private String withStandIn(Map<String, String> settings) throws Exception {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "the stand-in is for Linux on x86-64");
        Files.writeString(folder.resolve(KernelSource.FILE), KernelSource.text());
        try (InputStream source = DevicesTest.class.getResourceAsStream("/stand_in.c")) {
            Files.copy(source, folder.resolve("stand_in.c"));
        }
        Files.writeString(folder.resolve("versions"), "libnvrtc.so.12 { global: nvrtc*; local: *; };");
        run(Map.of(), "gcc", "-O1", "-shared", "-fPIC", "stand_in.c", "-lm", "-o", "libcuda.so.1");
        run(
                Map.of(),
                "gcc",
                "-O1",
                "-shared",
                "-fPIC",
                "stand_in.c",
                "-lm",
                "-o",
                "libnvrtc.so.12",
                "-Wl,--version-script=versions");
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("LD_LIBRARY_PATH", folder.toString());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return run(
                environment,
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                DeviceSuite.class.getName());
    }

    private String run(Map<String, String> environment, String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process;
        try {
            process = builder.start();
        } catch (IOException missing) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
