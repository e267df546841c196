package org.cinch.examples.marshalling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import picocli.CommandLine;

class CommandsTest {
    private static final Path YARD = Path.of("models", "yard.bay");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void printsMovesThatSortTheBayAndDrawsThem() throws Exception {
        Path picture = folder.resolve("plan.svg");

        assertThat(sort(YARD, "--height 5 --beam 10 --exact --picture", picture.toString()))
                .isZero();

        List<Move> plan = out.toString()
                .lines()
                .map(line -> line.split(" ", 2))
                .map(words -> new Move(Integer.parseInt(words[0]) - 1, Integer.parseInt(words[1]) - 1))
                .toList();
        Bays.assertSorts(BayReader.read(YARD, 5), plan);
        assertThat(err.toString().strip()).isEqualTo(plan.size() + " moves, proved optimal");
        assertThat(Files.readString(Path.of("..", "docs", "marshalling.md")))
                .contains(err.toString().strip());
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
        assertThat(svg.getElementsByTagName("g").getLength()).isEqualTo(plan.size() + 1);
    }

    @Test
    void withNoTimeThereIsStillAPlan() {
        assertThat(sort(YARD, "--height 5 --exact --time-limit 0")).isZero();
        assertThat(err.toString())
                .startsWith(out.toString().lines().count() + " moves, lower bound ")
                .contains("stopped by --time-limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    / | --height 3 | expected two numbers first
                    0 0 | --height 3 | bay:1: expected two numbers first
                    2 2/1 1/1 x | --height 3 | bay:3: 'x' is not a whole number
                    2 2/1 -1/1 1 | --height 3 | bay:2: '-1' is not a whole number
                    2 2/2 1/1 1 | --height 3 | bay:2: stack 1 has the height 2, but the line lists 1
                    2 2/2 1 1/0 | --height 1 | bay:2: stack 1 has the height 2, above the limit of 1
                    2 2/2 1 1 | --height 3 | the file ends before stack 2 of 2
                    1 2/2 1 1/0 | --height 3 | bay:3: this would be stack 2, but line 1 announces 1
                    2 3/2 1 1/0 | --height 3 | bay:1: 3 containers are announced, but the stacks hold 2
                    1 2/2 1 2 | --height 3 | can't be sorted: it has only one stack
                    2 4/2 1 3/2 2 4 | --height 4 | can't be sorted: two stacks
                    3 8/3 1 2 3/3 3 2 1/2 2 1 | --height 3 | tier 2 can ever move, and stack 1 is out of order
                    3 5/2 1 3/2 1 3/1 1 | --height 2 --exact | can't all stand in order
                    1 0/0 | --height 0 | --height must be 1 or more
                    1 0/0 | --height 1 --beam -1 | --beam must be from 0
                    1 0/0 | --beam 1 | Missing required option
                    """)
    void refusesWithTheCause(String lines, String options, String message) throws IOException {
        Path bay = Files.writeString(folder.resolve("bay"), lines.replace('/', '\n'));

        assertThat(sort(bay, options)).isEqualTo(2);
        assertThat(err.toString()).contains(message).doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void refusesABayThatIsTooLarge() throws IOException {
        Path bay = Files.writeString(folder.resolve("bay"), "1 101\n101" + " 1".repeat(101));

        assertThat(sort(bay, "--height 200")).isEqualTo(2);
        assertThat(err.toString()).contains("bay:1: the bay is too large");
    }

    @Test
    void thePictureNeverReplacesTheBay() throws IOException {
        Path bay = Files.copy(YARD, folder.resolve("bay"));

        assertThat(sort(bay, "--height 5 --picture", bay.toString())).isEqualTo(2);
        assertThat(bay).hasSameTextualContentAs(YARD);
    }

    @Test
    void theTableTakesHeightsFromNamesAndBaysByNumber() throws IOException {
        Files.writeString(folder.resolve("data2-3-1.dat"), "3 4\n2 1 2\n2 4 3\n0\n");
        Files.writeString(folder.resolve("data2-3-2.dat"), "3 4\n2 1 2\n2 3 4\n0\n");
        Files.writeString(folder.resolve("data2-3-10.dat"), "not read");

        assertThat(run(Table.command(), folder.toString(), "--first", "2")).isZero();
        assertThat(out.toString()).contains("| all | 2 | 1.50 | 1.50 | 2 |");
    }

    private int sort(Path bay, String options, String... more) {
        return run(
                PreMarshalling.command(),
                Stream.of(new String[] {bay.toString()}, options.split(" ", -1), more)
                        .flatMap(Stream::of)
                        .toArray(String[]::new));
    }

    private int run(CommandLine command, String... arguments) {
        return command.setOut(new PrintWriter(out)).setErr(new PrintWriter(err)).execute(arguments);
    }
}
