package org.cinch.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

class PackedChangesTest {
    @Property(tries = 200, seed = "1")
    void comeBackAsTheyWentIn(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<BoundChange> changes = new ArrayList<>();
        int[] packed = new int[0];
        for (int left = random.nextInt(20); left > 0; left--) {
            double value = random.nextBoolean() ? random.nextInt(-2, 4) : random.nextGaussian() * 1e6;
            BoundChange change = new BoundChange(random.nextInt(1 << 29), Side.values()[random.nextInt(2)], value);
            changes.add(change);
            packed = PackedChanges.append(packed, List.of(change));
        }
        assertThat(PackedChanges.unpack(packed)).isEqualTo(changes);
    }

    @Test
    void fixingABinaryTakesOneWord() {
        List<BoundChange> fixings = List.of(new BoundChange(7, Side.LOWER, 1), new BoundChange(8, Side.UPPER, 0));
        assertThat(PackedChanges.append(new int[0], fixings)).hasSize(2);
    }
}
