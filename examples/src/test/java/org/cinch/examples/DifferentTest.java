package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.junit.jupiter.api.Test;

class DifferentTest {
    private final Solver withHandler = Solver.standard()
            .plugin(registry -> registry.handler(
                            "different",
                            "Two variables differ.",
                            search -> new DifferentHandler(search, new ArrayList<>()))
                    .priority(-1));

    @Test
    void movesTheOptimumWithAndWithoutTheHandler() {
        Model model = new Model("podium");
        List<Variable> places = List.of(model.integer("a", 1, 9), model.integer("b", 1, 9), model.integer("c", 1, 9));
        model.minimize(sum(term(3, places.get(0)), term(2, places.get(1)), term(1, places.get(2))));
        assertThat(withHandler.solve(model).best().orElseThrow().objective()).isEqualTo(6);

        model.add(new Different(places.get(0), places.get(1)));
        model.add(new Different(places.get(0), places.get(2)));
        model.add(new Different(places.get(1), places.get(2)));
        Result handled = withHandler.solve(model);

        assertThat(places).extracting(handled.best().orElseThrow()::value).containsExactly(1.0, 2.0, 3.0);
        assertThat(handled.statistics().plugins())
                .anyMatch(plugin -> plugin.name().equals("different") && plugin.children() > 0);
        assertThat(Solver.standard().solve(model).best().orElseThrow().objective())
                .isEqualTo(10);
    }
}
