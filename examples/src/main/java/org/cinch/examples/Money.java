package org.cinch.examples;

import java.util.List;
import org.cinch.Solver;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;

/** SEND + MORE = MONEY, with no LP: the kernel is then a constraint programming solver that learns. */
public final class Money {
    private Money() {}

    public static void main(String[] arguments) {
        System.out.println(solve());
    }

    /** The sum, in digits. */
    static String solve() {
        Model model = new Model("money");
        for (String letter : List.of("S", "E", "N", "D", "M", "O", "R", "Y")) {
            model.integer(letter, "SM".contains(letter) ? 1 : 0, 9);
        }
        model.add(new AllDifferent(model.variables()));
        LinearExpression send = number("SEND", model);
        LinearExpression more = number("MORE", model);
        LinearExpression money = number("MONEY", model);
        model.add(LinearExpression.builder()
                .add(1, send)
                .add(1, more)
                .add(-1, money)
                .build()
                .equalTo(0));

        Solution digits = Solver.standard()
                .set("simplex.enabled", "false")
                .solve(model)
                .best()
                .orElseThrow();
        return (long) send.value(digits) + " + " + (long) more.value(digits) + " = " + (long) money.value(digits);
    }

    private static LinearExpression number(String word, Model model) {
        LinearExpression.Builder number = LinearExpression.builder();
        for (int place = 0; place < word.length(); place++) {
            number.add(
                    Math.pow(10, word.length() - 1 - place),
                    model.variable(word.substring(place, place + 1)).orElseThrow());
        }
        return number.build();
    }
}
