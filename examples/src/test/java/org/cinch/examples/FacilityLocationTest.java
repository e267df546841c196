package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cinch.Solver;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

class FacilityLocationTest {
    @Test
    void decompositionFindsTheSameOptimumWithLessWork() {
        FacilityLocation instance = FacilityLocation.random(8, 12, 12, 1);
        Result whole = instance.solve(Solver.standard(), false);
        Result decomposed = instance.solve(Solver.standard().threads(2), true);
        assertThat(decomposed.status()).isEqualTo(Status.OPTIMAL);
        assertThat(decomposed.bound()).isCloseTo(whole.bound(), withinPercentage(1e-6));
        assertThat(decomposed.statistics().work()).isLessThan(whole.statistics().work());
    }
}
