package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RoundTripExampleTest {
    /** Two pairs of neighbours would cost 4 as two trips. One trip has to cross between them twice. */
    @Test
    void makesOneTripOfTwoPairs() {
        long[][] distances = {{0, 1, 10, 20}, {1, 0, 20, 10}, {10, 20, 0, 1}, {20, 10, 1, 0}};
        assertThat(RoundTrip.solve(distances).bound()).isEqualTo(22);
    }
}
