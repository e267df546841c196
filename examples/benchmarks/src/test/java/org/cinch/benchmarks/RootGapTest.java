package org.cinch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.term;

import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.junit.jupiter.api.Test;

class RootGapTest {
    @Test
    void roundingClosesTheWholeGap() {
        assertThat(RootGap.shareClosed(halfOf(7))).hasValueCloseTo(1.0, within(1e-9));
    }

    @Test
    void anIntegralRelaxationHasNoGap() {
        assertThat(RootGap.shareClosed(halfOf(8))).isEmpty();
    }

    private static Model halfOf(int limit) {
        Model model = new Model("half");
        Variable count = model.integer("count", 0, 10);
        model.add(term(2, count).atMost(limit));
        model.maximize(term(0.25, count));
        return model;
    }
}
