package org.cinch.simplex.effort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Example;

class EffortTest {
    @Example
    void costlyIterationsArePolledSoonerThanCheapOnes() {
        AtomicBoolean stop = new AtomicBoolean();
        Effort effort = new Effort();
        effort.stopWhen(stop::get);
        effort.limit(Long.MAX_VALUE);
        assertThat(effort.isExhausted()).isFalse();

        stop.set(true);
        effort.spend(1000);
        assertThat(effort.isExhausted()).isFalse();
        effort.spend(10_000_000);
        assertThat(effort.isExhausted()).isTrue();
    }
}
