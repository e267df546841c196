package org.cinch.mip.heuristic.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How the work is shared among arms whose calls have known costs and rewards. */
class BanditTest {
    private static final double PRIOR_WORK = 10;

    @Test
    void armsThatAllFailGetWorkByTheirPriorsWhateverACallCosts() {
        double[] work = play(new double[] {1, 1, 2}, new long[] {1, 7, 3}, new double[] {0, 0, 0});

        assertThat(work[1] / work[0]).isCloseTo(1, within(0.05));
        assertThat(work[2] / work[0]).isCloseTo(2, within(0.1));
    }

    @Test
    void anArmThatSucceedsGetsMostOfTheWork() {
        double[] work = play(new double[] {0.2, 0.1}, new long[] {5, 5}, new double[] {0, 0.2});

        assertThat(work[1]).isGreaterThan(10 * work[0]);
    }

    @Test
    void anArmThatNoLongerOffersHoldsUpNoOther() {
        Bandit bandit = new Bandit();
        Bandit.Arm better = bandit.add(1, 0);
        Bandit.Arm worse = bandit.add(0.1, 0);

        assertThat(better.offer(PRIOR_WORK)).isTrue();
        assertThat(worse.offer(PRIOR_WORK)).isFalse();
        assertThat(worse.offer(PRIOR_WORK)).isTrue();
    }

    private static double[] play(double[] priors, long[] costs, double[] rewards) {
        Bandit bandit = new Bandit();
        List<Bandit.Arm> arms =
                Arrays.stream(priors).mapToObj(prior -> bandit.add(prior, 0)).toList();
        double[] work = new double[priors.length];
        for (int turn = 0; turn < 5000; turn++) {
            int index = turn % priors.length;
            if (arms.get(index).offer(PRIOR_WORK)) {
                arms.get(index).record(rewards[index], costs[index]);
                work[index] += costs[index];
            }
        }
        return work;
    }
}
