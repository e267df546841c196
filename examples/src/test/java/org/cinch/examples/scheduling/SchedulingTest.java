package org.cinch.examples.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cinch.Solver;
import org.cinch.examples.scheduling.Gantt.Bar;
import org.cinch.examples.scheduling.JobShop.Job;
import org.cinch.examples.scheduling.JobShop.Operation;
import org.cinch.examples.scheduling.Project.Activity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SchedulingTest {
    @Test
    void aFlowShopOfTwoMachinesEndsWhenJohnsonsRuleSays() {
        int[][] durations = {{3, 6}, {5, 2}, {1, 2}, {6, 6}, {7, 5}};
        List<Job> jobs = Arrays.stream(durations)
                .map(pair -> new Job("job", List.of(new Operation(0, pair[0]), new Operation(1, pair[1]))))
                .toList();

        Gantt chart = new JobShop(List.of("saw", "plane"), jobs).schedule(Solver.standard());

        // The first machine works for 22, and no job needs less than 2 after it. Johnson's order attains that.
        assertThat(chart.title()).endsWith("makespan 24");
    }

    @Test
    void theJobShopsChartKeepsJobsInOrderAndMachinesFree(@TempDir Path folder) throws Exception {
        List<Bar> bars = JobShop.random(6, 5, 3).schedule(Solver.standard()).bars();

        for (int second = 0; second < bars.size(); second++) {
            Bar later = bars.get(second);
            assertThat(bars.subList(0, second))
                    .allMatch(bar -> bar.group() != later.group() || bar.end() <= later.start())
                    .allMatch(bar ->
                            bar.row() != later.row() || bar.end() <= later.start() || later.end() <= bar.start());
        }
        JobShop.main(new String[] {folder.resolve("shop.svg").toString()});
        assertThat(texts(parse(Files.readString(folder.resolve("shop.svg"))), "title"))
                .hasSize(100);
    }

    @Test
    void theHouseIsBuiltWithinItsResources(@TempDir Path folder) throws Exception {
        Project house = Project.house();
        List<Bar> bars = house.schedule(Solver.standard()).bars();

        for (Bar bar : bars) {
            Activity activity = house.activities().get(bar.row());
            assertThat(activity.predecessors())
                    .allMatch(other -> bars.get(other).end() <= bar.start());
            for (int resource = 0; resource < house.capacities().size(); resource++) {
                long[] demands = house.demandsOf(resource);
                assertThat(bars.stream()
                                .filter(other -> other.start() <= bar.start() && bar.start() < other.end())
                                .mapToLong(other -> demands[other.row()])
                                .sum())
                        .isLessThanOrEqualTo((long) house.capacities().get(resource));
            }
        }
        Project.main(new String[] {folder.resolve("house.svg").toString()});
        assertThat(texts(parse(Files.readString(folder.resolve("house.svg"))), "text"))
                .contains("doors & windows");
    }

    @Test
    void namesStayText() throws Exception {
        String name = "</text><b a=\"'\">&amp; ]]> \u00e9\uD83D\uDE00";

        Document chart = parse(new Gantt(name, List.of(name + "\0"), List.of(new Bar(0, 0, 5, name, 0))).toSvg());

        assertThat(texts(chart, "b")).isEmpty();
        assertThat(texts(chart, "text")).contains(name, name + "\uFFFD");
        assertThat(texts(chart, "title")).containsExactly(name + ": 0 to 5");
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<String> texts(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }
}
