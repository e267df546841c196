package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

class PortfolioTest {
    private static final int STEPS = 200;

    private final double[][] covariance = Portfolio.covariance();

    /** A grid over each triple of assets holds no better portfolio, and one that is nearly as good. */
    @Test
    void threeAssetsAreChosenBest() {
        double onGrid = Double.POSITIVE_INFINITY;
        for (int set = 0; set < 1 << covariance.length; set++) {
            if (Integer.bitCount(set) == 3) {
                onGrid = Math.min(
                        onGrid,
                        leastRisk(BitSet.valueOf(new long[] {set}).stream().toArray()));
            }
        }
        Result result = Portfolio.solve(covariance, 3);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().objective()).isBetween(0.995 * onGrid, onGrid + 1e-9);
        assertThat(Portfolio.solve(covariance, 8).bound()).isLessThan(0.99 * result.bound());
    }

    private double leastRisk(int[] assets) {
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first <= STEPS; first++) {
            for (int second = 0; first + second <= STEPS; second++) {
                least = Math.min(least, risk(assets, first, second, STEPS - first - second));
            }
        }
        return least;
    }

    private double risk(int[] assets, int... steps) {
        double risk = 0;
        double earned = 0;
        for (int one = 0; one < assets.length; one++) {
            if (steps[one] > 0 && steps[one] < Portfolio.LEAST_STAKE * STEPS) {
                return Double.POSITIVE_INFINITY;
            }
            earned += Portfolio.RETURNS[assets[one]] * steps[one] / STEPS;
            for (int other = 0; other < assets.length; other++) {
                risk += covariance[assets[one]][assets[other]] * steps[one] * steps[other] / STEPS / STEPS;
            }
        }
        return earned >= Portfolio.WANTED_RETURN - 1e-12 ? risk : Double.POSITIVE_INFINITY;
    }
}
