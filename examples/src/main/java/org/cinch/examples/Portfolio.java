package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.List;
import org.cinch.Solver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;
import org.cinch.result.Result;

/** The least risky portfolio that earns enough, with a limit on the number of assets and a least stake in each. */
public final class Portfolio {
    static final double[] RETURNS = {0.04, 0.06, 0.07, 0.08, 0.09, 0.10, 0.12, 0.14};
    static final double WANTED_RETURN = 0.09;
    static final double LEAST_STAKE = 0.1;

    /** How each asset moves with the market, and the volatility that is its own. */
    private static final double[] BETAS = {0.1, 0.5, 0.9, 0.6, 1.1, 0.8, 1.3, 1.5};

    private static final double[] VOLATILITIES = {0.05, 0.12, 0.10, 0.20, 0.14, 0.25, 0.22, 0.35};
    private static final double MARKET_VARIANCE = 0.02;

    private Portfolio() {}

    public static void main(String[] arguments) {
        solve(covariance(), 3).best().ifPresent(best -> System.out.println(best.values()));
    }

    static Result solve(double[][] covariance, int mostAssets) {
        Model model = new Model("portfolio");
        List<Variable> stakes = new ArrayList<>();
        List<Variable> held = new ArrayList<>();
        LinearExpression.Builder earnings = LinearExpression.builder();
        for (int asset = 0; asset < RETURNS.length; asset++) {
            Variable stake = model.continuous("stake" + asset, 0, 1);
            Variable isHeld = model.binary("held" + asset);
            model.add(term(1, stake).minus(term(1, isHeld)).atMost(0));
            model.add(term(1, stake).minus(term(LEAST_STAKE, isHeld)).atLeast(0));
            earnings.add(RETURNS[asset], stake);
            stakes.add(stake);
            held.add(isHeld);
        }
        model.add(sum(stakes).equalTo(1));
        model.add(sum(held).atMost(mostAssets));
        model.add(earnings.build().atLeast(WANTED_RETURN));
        model.minimize(QuadraticExpression.form(covariance, stakes));
        return Solver.standard().solve(model);
    }

    static double[][] covariance() {
        double[][] covariance = new double[BETAS.length][BETAS.length];
        for (int asset = 0; asset < BETAS.length; asset++) {
            for (int other = 0; other < BETAS.length; other++) {
                covariance[asset][other] = MARKET_VARIANCE * BETAS[asset] * BETAS[other];
            }
            covariance[asset][asset] += VOLATILITIES[asset] * VOLATILITIES[asset];
        }
        return covariance;
    }
}
