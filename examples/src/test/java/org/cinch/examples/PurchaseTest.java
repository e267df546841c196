package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PurchaseTest {
    @Test
    void aSmallNeedIsOneOrderAndALargeOneIsSplit() {
        assertThat(Purchase.leastCost(20)).isCloseTo(50 + 3 * 20 + 20 + 2, within(1e-6));
        assertThat(Purchase.leastCost(600)).isCloseTo(2 * (550 + 2 * 100) + 300, within(1e-6));
    }
}
