package org.cinch.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.NoSuchElementException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IndexedHeapTest {
    private static final int ITEMS = 40;

    @Property(tries = 50, seed = "1")
    void yieldsWhatAScanForTheGreatestKeyFinds(@ForAll long seed) {
        Random random = new Random(seed);
        IndexedHeap heap = new IndexedHeap(random.nextInt(3));
        double[] keys = new double[ITEMS];
        BitSet present = new BitSet();
        for (int step = 0; step < 600; step++) {
            int item = random.nextInt(ITEMS);
            int operation = random.nextInt(100);
            if (operation < 25) {
                heap.add(item);
                present.set(item);
            } else if (operation < 45) {
                keys[item] = random.nextInt(19) - 9;
                heap.add(item, keys[item]);
                present.set(item);
            } else if (operation < 70) {
                keys[item] = random.nextInt(19) - 9;
                heap.setKey(item, keys[item]);
            } else if (operation < 72) {
                double factor = Double.MIN_VALUE;
                heap.scaleKeys(factor);
                Arrays.setAll(keys, other -> keys[other] * factor);
            } else if (operation < 73) {
                heap.clear();
                present.clear();
            } else if (!present.isEmpty()) {
                int best = present.stream()
                        .reduce((a, b) -> keys[b] > keys[a] ? b : a)
                        .orElseThrow();
                assertThat(heap.remove()).isEqualTo(best);
                present.clear(best);
            }
            assertThat(heap.size()).isEqualTo(present.cardinality());
            assertThat(heap.contains(item)).isEqualTo(present.get(item));
            assertThat(heap.key(item)).isEqualTo(keys[item]);
        }
    }

    @Test
    void hasNoFirstItemWhenEmpty() {
        assertThatThrownBy(new IndexedHeap(4)::remove).isInstanceOf(NoSuchElementException.class);
    }
}
