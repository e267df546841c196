package org.cinch.mip.oracle;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** A model that takes some hundred nodes and several incumbents. */
public final class Knapsacks {
    private Knapsacks() {}

    public static Model model() {
        Random random = new Random(5);
        Model model = new Model("knapsacks");
        LinearExpression.Builder profit = LinearExpression.builder();
        List<LinearExpression.Builder> loads =
                Stream.generate(LinearExpression::builder).limit(3).toList();
        for (int item = 0; item < 24; item++) {
            Variable packed = model.binary("item" + item);
            for (LinearExpression.Builder load : loads) {
                int weight = 10 + random.nextInt(90);
                load.add(weight, packed);
                profit.add(weight + random.nextInt(10), packed);
            }
        }
        loads.forEach(load -> model.add(load.build().atMost(600)));
        model.maximize(profit.build());
        return model;
    }
}
