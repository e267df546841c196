package org.cinch.gpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
    void afterAnyFaultASolveGoesOnWithTheCpuAFixedPointFailsAndNothingLeaks() throws Exception {
        assertThat(withStandIn(Map.of("STAND_IN_FAIL_EVERY", "37")))
                .contains("cuMemAlloc gave", "cuMemcpyHtoD gave", "cuLaunchKernel gave", "cuMemcpyDtoH gave")
                .contains(
                        "CUDA_ERROR_LAUNCH_FAILED; going on with the CPU",
                        "device has failed",
                        "kernels ran: yes, unreleased: 0");
    }

    @Test
    void aDriverWithoutADeviceIsAClearError() throws Exception {
        assertThat(withStandIn(Map.of("STAND_IN_DEVICES", "0"))).contains("the cuda engine has no usable device");
    }

    @Test
    void aModuleThatDoesNotLoadIsAnError() throws Exception {
        assertThat(withStandIn(Map.of("STAND_IN_NO_MODULE", "1")))
                .contains("no usable device: cuModuleLoadData gave CUDA_ERROR_NO_BINARY_FOR_GPU")
                .doesNotContain("fallbacks", "unreleased");
    }

    /** In all other tests the driver is older than NVRTC, and takes only a cubin. */
    @Test
    void aDeviceThatIsNewerThanNvrtcGetsPtx() throws Exception {
        assertThat(withStandIn(Map.of("STAND_IN_CAPABILITY", "120", "STAND_IN_DRIVER", "13000")))
                .contains("fallbacks: []", "kernels ran: yes, unreleased: 0");
    }

    @Test
    void aDriverOrDeviceThatIsTooOldIsNamed() throws Exception {
        assertThat(withStandIn(Map.of("STAND_IN_DRIVER", "11040")))
                .contains("needs CUDA 12", "supports only CUDA 11.4");
        assertThat(withStandIn(Map.of("STAND_IN_CAPABILITY", "35"))).contains("capability 3.5 is too old");
    }

    @Test
    void soIsTheNvrtcOfAnotherCuda() throws Exception {
        String output = withStandIn(Map.of("STAND_IN_DRIVER", "13000"), "libnvrtc.so.13");

        assumeFalse(output.contains("fallbacks") || output.contains("usable"), "this machine has NVRTC 12");
        assertThat(output).contains("needs CUDA 12", "installed: ", "libnvrtc.so.13", "put libnvrtc.so.12 on");
    }

    private String withStandIn(Map<String, String> settings) throws Exception {
        return withStandIn(settings, "libnvrtc.so.12");
    }

    private String withStandIn(Map<String, String> settings, String nvrtc) throws Exception {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "the stand-in is for Linux on x86-64");
        Files.writeString(folder.resolve(KernelSource.FILE), KernelSource.text());
        try (InputStream source = DevicesTest.class.getResourceAsStream("/stand_in.c")) {
            Files.copy(source, folder.resolve("stand_in.c"), StandardCopyOption.REPLACE_EXISTING);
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
                nvrtc,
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
