package org.cinch.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class TrailedDomainTest {
    private static final int SIZE = 6;

    /** The oracle keeps a full copy of the state for every level. */
    @Property(tries = 300, seed = "1")
    void backtrackingRestoresBoundsAndReversiblesButKeepsGlobalBounds(@ForAll long seed) {
        Random random = new Random(seed);
        TrailedDomain domain = domain();
        Reversibles.Doubles cells = domain.reversibles().doubles(SIZE);
        List<double[][]> copies = new ArrayList<>();
        copies.add(new double[2][SIZE]);
        for (int step = 0; step < 100; step++) {
            int variable = random.nextInt(SIZE);
            int value = random.nextInt(100);
            double[][] top = copies.get(copies.size() - 1);
            switch (random.nextInt(5)) {
                case 0 -> {
                    domain.pushLevel();
                    copies.add(new double[][] {top[0].clone(), top[1].clone()});
                }
                case 1 -> {
                    int level = random.nextInt(copies.size());
                    domain.backtrackTo(level);
                    domain.applyGlobalBounds();
                    copies.subList(level + 1, copies.size()).clear();
                }
                case 2 -> {
                    domain.decide(variable, Side.LOWER, value - 0.5);
                    top[0][variable] = Math.max(top[0][variable], value);
                }
                case 3 -> {
                    domain.tightenGlobally(variable, Side.LOWER, value / 2);
                    copies.forEach(copy -> copy[0][variable] = Math.max(copy[0][variable], value / 2));
                }
                default -> {
                    cells.set(variable, value);
                    top[1][variable] = value;
                }
            }
            for (int index = 0; index < SIZE; index++) {
                assertThat(domain.lower(index)).isEqualTo(copies.get(copies.size() - 1)[0][index]);
                assertThat(domain.globalLower(index)).isEqualTo(copies.get(0)[0][index]);
                assertThat(cells.get(index)).isEqualTo(copies.get(copies.size() - 1)[1][index]);
            }
        }
    }

    @Test
    void aFailureLastsUntilItsLevelIsUndone() {
        TrailedDomain domain = domain();
        domain.pushLevel();
        domain.decide(0, Side.UPPER, 3);

        assertThat(domain.decide(0, Side.LOWER, 4)).isFalse();
        domain.pushLevel();
        domain.backtrackTo(1);
        assertThat(domain.isFailed()).isTrue();
        domain.backtrackTo(0);
        assertThat(domain.isFailed()).isFalse();
    }

    @Test
    void aWatchCanMoveToAnotherVariable() {
        TrailedDomain domain = domain();
        List<String> heard = new ArrayList<>();
        domain.events()
                .subscribe(
                        0,
                        EventKind.UPPER_TIGHTENED,
                        new Listener() {
                            @Override
                            public boolean onEvent(Event event, int payload) {
                                heard.add(event.variable() + ":" + event.oldBound() + ">" + event.newBound() + "/"
                                        + payload);
                                domain.events().subscribe(event.variable() + 1, EventKind.FIXED, this, payload + 1);
                                return false;
                            }
                        },
                        7);

        domain.decide(0, Side.LOWER, 1);
        domain.decide(0, Side.UPPER, 50);
        domain.decide(0, Side.UPPER, 40);
        domain.decide(1, Side.UPPER, 5);
        domain.decide(1, Side.LOWER, 5);

        assertThat(heard).containsExactly("0:100.0>50.0/7", "1:0.0>5.0/8");
    }

    @Test
    void aListenerMayNotChangeBounds() {
        TrailedDomain domain = domain();
        domain.events().subscribe(EventKind.LOWER_TIGHTENED, (event, payload) -> domain.decide(1, Side.UPPER, 1));

        assertThatIllegalStateException()
                .isThrownBy(() -> domain.decide(0, Side.LOWER, 1))
                .withMessageContaining("agenda");
    }

    private static TrailedDomain domain() {
        Problem.Builder problem = Problem.builder();
        for (int column = 0; column < SIZE; column++) {
            problem.addColumn(0, 100, 0, true);
        }
        SolveMonitor monitor = new SolveMonitor(new Meter(Double.POSITIVE_INFINITY), Long.MAX_VALUE);
        return new TrailedDomain(problem.build(), Tolerances.DEFAULT, monitor, new DebugSolution(null, () -> false));
    }
}
