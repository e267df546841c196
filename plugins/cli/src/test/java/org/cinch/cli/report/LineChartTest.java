package org.cinch.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cinch.cli.report.LineChart.Point;
import org.junit.jupiter.api.Test;

class LineChartTest {
    @Test
    void namesStayTextAndTicksAreRound() {
        String svg = new LineChart("a<b", "\"y\"")
                .line("<i>&'", List.of(new Point(0, 3), new Point(9, 97)))
                .toSvg();

        assertThat(svg)
                .contains("a&lt;b", "&quot;y&quot;", "&lt;i&gt;&amp;&#39;", ">10<", ">100<")
                .doesNotContain("<i>");
    }

    @Test
    void drawsEmptyConstantAndInfiniteSeries() {
        String svg = new LineChart("x", "y")
                .line("empty", List.of())
                .steps("flat", List.of(new Point(1, Double.POSITIVE_INFINITY), new Point(2, 5)))
                .toSvg();

        assertThat(svg).contains(">empty<", ">flat<").doesNotContain("NaN", "Infinity");
    }
}
