package org.cinch.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.tree.NodePath;
import org.cinch.tree.Subproblem;
import org.junit.jupiter.api.Test;

class FrontierTest {
    @Test
    void termsOfColumnsThatAreOneCoordinateAreAddedUp() {
        Row row = Row.of(1, new int[] {0, 1, 2}, new double[] {1, 5, 2}, 4);
        Subproblem open = new Subproblem(NodePath.ROOT.then(List.of(), List.of(row)), 0, 0);

        List<Subproblem> renamed = new Frontier(List.of(), List.of(open), List.of()).renamed(column -> column % 2);

        assertThat(renamed.get(0).nodePath().rows().get(0)).hasToString("1.0 <= +3.0 x0 +5.0 x1 <= 4.0");
    }
}
