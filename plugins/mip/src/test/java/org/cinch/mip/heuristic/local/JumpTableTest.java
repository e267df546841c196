package org.cinch.mip.heuristic.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;

/** The incremental scores and the choice of jumps, against recomputation from the rows. */
class JumpTableTest {
    private static final double RANGE = 20;

    @Property(tries = 300, seed = "1")
    void scoresFollowJumpsAndWeights(@ForAll long seed) {
        Walk walk = new Walk(seed);
        for (int move = 0; move < 30; move++) {
            walk.move();
            for (int variable = 0; variable < walk.problem.columnCount(); variable++) {
                double score = walk.score(variable, walk.table.step(variable));
                assertThat(walk.table.score(variable)).isCloseTo(score, within(1e-6));
                assertThat(walk.table.improving().contains(variable) ? score : -score)
                        .isGreaterThan(-1e-6);
            }
            for (int row = 0; row < walk.problem.rows().size(); row++) {
                assertThat(walk.point.violated().contains(row))
                        .isEqualTo(walk.problem.rows().get(row).violation(walk.point.values()) > 1e-6);
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void noOtherValueImprovesMoreThanAFreshJump(@ForAll long seed) {
        Walk walk = new Walk(seed);
        for (int move = 0; move < 5; move++) {
            walk.move();
        }
        for (int variable = 0; variable < walk.problem.columnCount(); variable++) {
            walk.table.refresh(variable);
            double now = walk.point.values()[variable];
            boolean isInteger = walk.problem.isInteger(variable);
            double chosen = isInteger ? walk.table.score(variable) : Math.max(0, walk.table.score(variable));
            assertThat(now + walk.table.step(variable))
                    .isBetween(walk.lower[variable] - 1e-9, walk.upper[variable] + 1e-9);
            for (double value = walk.lower[variable]; value <= walk.upper[variable]; value += isInteger ? 1 : 0.25) {
                if (value != now) {
                    assertThat(walk.score(variable, value - now)).isLessThan(chosen + 1e-5);
                }
            }
        }
    }

    private static final class Walk {
        final Problem problem;
        final double[] lower;
        final double[] upper;
        final MovingPoint point;
        final JumpTable table;
        private final Random random;

        Walk(long seed) {
            random = new Random(seed);
            problem = Problem.of(RandomMips.any(seed).toModel());
            lower = new double[problem.columnCount()];
            upper = new double[lower.length];
            Arrays.setAll(lower, variable -> Math.max(-RANGE, problem.lower(variable)));
            Arrays.setAll(upper, variable -> Math.min(RANGE, problem.upper(variable)));
            point = new MovingPoint(problem, Tolerances.DEFAULT);
            point.load(lower);
            table = new JumpTable(problem, point, lower, upper);
        }

        void move() {
            table.raiseWeight(random.nextInt(problem.rows().size()));
            table.jump(random.nextInt(problem.columnCount()));
        }

        double score(int variable, double step) {
            double[] moved = point.values().clone();
            moved[variable] += step;
            double score = 0;
            for (int index = 0; index < problem.rows().size(); index++) {
                Row row = problem.rows().get(index);
                score += table.weight(index)
                        * (Math.max(0, row.violation(point.values())) - Math.max(0, row.violation(moved)));
            }
            return score;
        }
    }
}
