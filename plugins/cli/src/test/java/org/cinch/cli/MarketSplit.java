package org.cinch.cli;

import static org.cinch.model.LinearExpression.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** Small models with huge trees: fill each of some rows as nearly as possible to half of its total. */
final class MarketSplit {
    private MarketSplit() {}

    static Model of(int rows, int items) {
        Random random = new Random(1);
        Model model = new Model("market split");
        List<Variable> chosen = new ArrayList<>();
        for (int item = 0; item < items; item++) {
            chosen.add(model.binary("item" + item));
        }
        List<Variable> shortfalls = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            LinearExpression.Builder share = LinearExpression.builder();
            int total = 0;
            for (Variable item : chosen) {
                int demand = random.nextInt(100);
                share.add(demand, item);
                total += demand;
            }
            shortfalls.add(model.continuous("shortfall" + row, 0, total));
            int half = total / 2;
            model.add(share.add(1, shortfalls.get(row)).build().equalTo(half));
        }
        model.minimize(sum(shortfalls));
        return model;
    }
}
