package org.cinch.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.cinch.format.StatedSolution;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.mip.constraint.Sos;
import org.cinch.model.Model;
import org.cinch.model.Variable;

class ExactCheckTest {
    /** The values are too small for a double. */
    @Property(seed = "1", tries = 300)
    void setIsMissedByTheLeastOverAllFreePlaces(
            @ForAll @Size(max = 6) List<@IntRange(min = -4, max = 4) Integer> digits,
            @ForAll @IntRange(min = 1, max = 2) int type) {
        Model model = new Model("set");
        Map<Variable, BigDecimal> values = new HashMap<>();
        for (int digit : digits) {
            values.put(model.continuous("x" + values.size(), -1, 1), BigDecimal.valueOf(digit, 400));
        }
        model.add(new Sos(type, model.variables()));
        int least = Integer.MAX_VALUE;
        for (int first = 0; first <= digits.size(); first++) {
            int stray = 0;
            for (int place = 0; place < digits.size(); place++) {
                stray = place < first || place >= first + type ? Math.max(stray, Math.abs(digits.get(place))) : stray;
            }
            least = Math.min(least, stray);
        }

        assertThat(new ExactCheck(model, new StatedSolution(Optional.empty(), values), 0).violations())
                .map(violation -> violation.amount().orElseThrow())
                .isEqualTo(least == 0 ? List.of() : List.of(BigDecimal.valueOf(least, 400)));
    }

    @Example
    void otherConstraintsCheckThemselves() {
        Model model = new Model("other");
        model.add("apart", new AllDifferent(List.of(model.binary("x"), model.binary("y"))));

        assertThat(new ExactCheck(model, new StatedSolution(Optional.empty(), Map.of()), 0).violations())
                .map(ExactViolation::toString)
                .containsExactly("constraint 'apart' (AllDifferent)");
    }
}
