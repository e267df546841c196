package org.cinch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.cli.Run.PLAN;
import static org.cinch.cli.Run.cinch;

import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.format.SettingsFiles;
import org.junit.jupiter.api.Test;

class SavedSettingsTest {
    /** Release 8bea7ae wrote it, with a value for each of its parameters. It may never be written anew. */
    private static final Path SAVED = Path.of("src/test/resources/settings/version1.set");

    @Test
    void aSavedFileOfVersionOneIsReadWholeAndApplied() throws IOException, JsonParserException {
        assertThat(SettingsFiles.read(SAVED, Solver.standard()::parameter))
                .hasSize(Files.readAllLines(SAVED).size() - 1);
        assertThat(cinch("solve", PLAN, "--json", "--settings", SAVED).json().getString("status"))
                .isEqualTo("node_limit");
    }
}
