package org.cinch.examples.harbour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.plugin.PluginDescription;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code ManualTest} checks that the page's Java is this code; these tests check what it says of the results. */
class TutorialTest {
    private static final Path SHIPS = Path.of("models", "harbour.ships");

    @Test
    void thePageShowsTheFileAndWhatTheProgramPrints() throws IOException {
        List<String> page = Files.readAllLines(Path.of("..", "docs", "tutorial.md"));

        assertThat(page).containsSequence(Files.readAllLines(SHIPS).subList(1, 5));
        assertThat(page).containsSubsequence(Tutorial.run(SHIPS));
    }

    @Test
    void theHandlerAndTheHeuristicTakePart() throws IOException {
        Solver solver = Solver.standard();
        for (PluginDescription plugin : solver.plugins()) {
            if (plugin.kind().equals("heuristic") && !plugin.name().equals("berthing")) {
                solver = solver.set(plugin.name() + ".enabled", "false");
            }
        }
        Result result = solver.solve(ModelFiles.read(SHIPS, solver.readers()));

        assertThat(result.statistics().plugins())
                .anyMatch(plugin -> plugin.name().equals("oneatatime") && plugin.reductions() > 0)
                .anyMatch(plugin -> plugin.name().equals("berthing") && plugin.solutions() > 0);
    }

    @Test
    void timetablesAgreeWithTryingEveryStartingHour() {
        Random random = new Random(1);
        int clashes = 0;
        for (int round = 0; round < 300; round++) {
            List<Ship> ships = new ArrayList<>();
            for (int number = 0; number < 4; number++) {
                int arrival = random.nextInt(8);
                int hours = random.nextInt(1, 5);
                ships.add(new Ship(number, "ship", arrival, arrival + hours + random.nextInt(5), hours, List.of()));
            }
            assertThat(Timetable.exists(ships)).isEqualTo(fits(ships, 0));
            if (!Timetable.exists(ships)) {
                clashes++;
                assertThat(fits(Timetable.clash(ships), 0)).isFalse();
            }
        }
        assertThat(clashes).isBetween(50, 250);
    }

    @Test
    void aCommentMayHaveAnEllipsisAsWindowsSavesIt() throws InputException {
        byte[] text = "a 0 9 3 7 # late\u2026 again".getBytes(Charset.forName("windows-1252"));

        assertThat(ModelFiles.read("day", new ByteArrayInputStream(text), new ShipReader(), warning -> {})
                        .variables())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a 0 9 3 | day:1: expected a name
                    a 0 9 3.5 7 | day:1: expected a name
                    a 0 9 3 7/b 0 9 3 7 8 | day:2: there are not as many costs
                    a 0 9 3 7/a 0 9 3 7 | day:2: another ship is called 'a'
                    / | there are no ships
                    """)
    void aMalformedFileIsRefused(String lines, String message) {
        byte[] text = lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(
                        () -> ModelFiles.read("day", new ByteArrayInputStream(text), new ShipReader(), warning -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static boolean fits(List<Ship> ships, long busyHours) {
        if (ships.isEmpty()) {
            return true;
        }
        Ship ship = ships.get(0);
        for (int start = ship.arrival(); start + ship.hours() <= ship.departure(); start++) {
            long hours = ((1L << ship.hours()) - 1) << start;
            if ((hours & busyHours) == 0 && fits(ships.subList(1, ships.size()), hours | busyHours)) {
                return true;
            }
        }
        return false;
    }
}
