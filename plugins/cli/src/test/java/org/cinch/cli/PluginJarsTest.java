package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.cli.Run.PLAN;
import static org.cinch.cli.Run.cinch;

import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.cinch.plugin.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginJarsTest {
    private static final String SOURCE = """
            import java.util.List;
            import org.cinch.format.*;
            import org.cinch.model.*;
            import org.cinch.plugin.*;

            public class Constant implements Plugin, ModelReader {
                public void register(Registry registry) {
                    registry.reader("constant", "Reads a constant objective.", Constant::new);
                }

                public List<String> extensions() {
                    return List.of("constant");
                }

                public Model read(TextSource source) throws InputException {
                    if (!source.nextLine() || source.length() == 0) {
                        throw new IllegalStateException("a bug in the plugin");
                    }
                    Model model = new Model("constant");
                    model.minimize(LinearExpression.sum().plus(source.number(0, source.length())));
                    return model;
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void pluginTakesPartAndItsBugsAreFaults() throws IOException, JsonParserException {
        Path source = Files.writeString(folder.resolve("Constant.java"), SOURCE);
        runTool("javac", "-cp", System.getProperty("java.class.path"), "-d", folder + "/classes", source.toString());
        Path jar = jar("Constant");

        Path model = Files.writeString(folder.resolve("answer.constant"), "42");
        assertThat(cinch("solve", model, "--json", "--plugin", jar).json().getDouble("objective"))
                .isEqualTo(42);

        Run faulty = cinch("solve", Files.writeString(model, "\n"), "--plugin", jar);
        assertThat(faulty.status()).isEqualTo(1);
        assertThat(faulty.err()).contains("internal fault", "a bug in the plugin");
    }

    @Test
    void refusesAJarWithoutAWorkingPlugin() throws IOException {
        Run empty = cinch("solve", PLAN, "--plugin", jar(""));
        assertThat(empty.status()).isEqualTo(2);
        assertThat(empty.err()).contains("no plugin in", "META-INF/services");

        Run missing = cinch("solve", PLAN, "--plugin", jar("Missing"));
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("cannot load a plugin", "Missing");
    }

    private Path jar(String provider) throws IOException {
        Path services = Files.createDirectories(folder.resolve("classes/META-INF/services"));
        Files.writeString(services.resolve(Plugin.class.getName()), provider);
        Path jar = folder.resolve("plugin" + provider + ".jar");
        runTool("jar", "cf", jar.toString(), "-C", folder + "/classes", ".");
        return jar;
    }

    private static void runTool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
