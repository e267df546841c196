package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.format.ModelFiles;
import org.cinch.mip.tightening.Engines;
import org.cinch.plugin.Plugin;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a program in a class loader of its own, as application servers and fat jars do. */
class ClassLoadingTest {
    private static final String PLUGINS = "META-INF/services/" + Plugin.class.getName();

    @TempDir
    Path folder;

    @Test
    void theContextLoaderMaySeeNothingOrAnotherCopy() throws Exception {
        for (ClassLoader context :
                List.of(ClassLoader.getPlatformClassLoader(), getClass().getClassLoader())) {
            try (URLClassLoader application = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader())) {
                assertThat(run(application, context)).isEqualTo(new Program().call());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("survivors")
    void aFatJarMayKeepOneServiceFileOrNone(String survivor) throws Exception {
        List<URL> kept = survivor.isEmpty()
                ? List.of()
                : List.of(Files.writeString(folder.resolve("services"), survivor)
                        .toUri()
                        .toURL());
        try (URLClassLoader fat = new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader()) {
            @Override
            public Enumeration<URL> findResources(String name) throws IOException {
                return name.startsWith("META-INF/services/org.cinch.")
                        ? Collections.enumeration(name.equals(PLUGINS) ? kept : List.of())
                        : super.findResources(name);
            }
        }) {
            assertThat(run(fat, fat)).isEqualTo(new Program().call());
        }
    }

    static Stream<String> survivors() {
        return Stream.concat(
                Stream.of(""),
                ServiceLoader.load(Plugin.class).stream()
                        .map(provider -> provider.type().getName()));
    }

    private static Object run(ClassLoader application, ClassLoader context) throws Exception {
        Callable<?> program = (Callable<?>)
                application.loadClass(Program.class.getName()).getConstructor().newInstance();
        FutureTask<?> task = new FutureTask<>(program);
        Thread thread = new Thread(task);
        thread.setContextClassLoader(context);
        thread.start();
        return task.get();
    }

    private static URL[] classPath() throws IOException {
        List<URL> locations = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            locations.add(Path.of(entry).toUri().toURL());
        }
        return locations.toArray(URL[]::new);
    }

    /** Lists all that is found as a service, and uses the simplex and the quadratic terms. */
    public static final class Program implements Callable<List<String>> {
        @Override
        public List<String> call() throws IOException {
            // Log4j would start anew in each class loader.
            Solver solver = Solver.standard().set("log4j.enabled", "false");
            List<String> found = new ArrayList<>(new Engines().names());
            solver.plugins().forEach(plugin -> found.add(plugin.name()));
            Result linear = solve(solver, "max\nx + y\nst\n2 x + y <= 4\nx + 2 y <= 5\nend\n");
            found.add("duals " + linear.duals().isPresent() + ", optimum " + Math.round(linear.bound()));
            found.add("quadratic "
                    + Math.round(
                            solve(solver, "max\nx\nst\n[ x ^ 2 ] <= 4\nend\n").bound()));
            Collections.sort(found);
            return found;
        }

        private static Result solve(Solver solver, String text) throws IOException {
            return solver.solve(ModelFiles.read(
                    "model.lp",
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    ModelFiles.readerFor("model.lp", solver.readers()),
                    warning -> {}));
        }
    }
}
