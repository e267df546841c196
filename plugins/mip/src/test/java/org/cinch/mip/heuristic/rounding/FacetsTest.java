package org.cinch.mip.heuristic.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FacetsTest {
    @Property(tries = 200, seed = "1")
    void listsEveryFacetThatTheRayMeetsNearestFirst(@ForAll long seed) {
        Random random = new Random(seed);
        int dimensions = 1 + random.nextInt(7);
        Facets facets = new Facets(
                random.doubles(dimensions, 0.01, 0.99).toArray(),
                random.doubles(dimensions, -1, 1).toArray());
        double[] expected = IntStream.range(0, 1 << dimensions)
                .mapToDouble(facets::distance)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        for (double distance : expected) {
            assertThat(facets.distance(facets.next())).isEqualTo(distance);
        }
        assertThat(facets.hasNext()).isFalse();
    }
}
