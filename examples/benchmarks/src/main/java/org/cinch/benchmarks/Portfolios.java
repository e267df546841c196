package org.cinch.benchmarks;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.format.ModelFiles;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;
import org.cinch.result.Result;

/** Generates portfolio models, writes them as LP files for other solvers, and times their solves in a warm JVM. */
public final class Portfolios {
    private static final int FACTORS = 5;
    private static final int SEEDS = 3;
    private static final int CONTINUOUS_RUNS = 2000;
    private static final int DISCRETE_RUNS = 3;

    private Portfolios() {}

    /** Takes the folder for the files. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("usage: Portfolios FOLDER");
            System.exit(2);
        }
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        measure(folder, model("dense100", 100, 250, 100, 0, 0), CONTINUOUS_RUNS);
        for (int samples : new int[] {0, 250, 70}) {
            for (double leastStake : new double[] {0, 0.05}) {
                for (int seed = 1; seed <= SEEDS; seed++) {
                    String name =
                            (samples == 0 ? "factor" : "sample" + samples) + (leastStake > 0 ? "-least-" : "-") + seed;
                    measure(folder, model(name, 50, samples, 10, leastStake, seed), DISCRETE_RUNS);
                }
            }
        }
    }

    /** The time is the median of the later half of the runs. */
    private static void measure(Path folder, Model model, int runs) throws IOException {
        Solver solver = Solver.standard();
        ModelFiles.write(folder.resolve(model.name() + ".lp"), model, solver.writers());
        double[] milliseconds = new double[runs];
        Result result = solver.solve(model);
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            result = solver.solve(model);
            milliseconds[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(milliseconds, runs / 2, runs);
        System.out.printf(
                Locale.ROOT,
                "%-20s %s %.9f %6d nodes %9.2f ms%n",
                model.name(),
                result.status(),
                result.bound(),
                result.statistics().nodes(),
                milliseconds[3 * runs / 4]);
    }

    /**
     * The least variance at a return of 10%.
     *
     * @param samples the number of observations that the covariance is estimated from; 0 for the true one
     * @param mostHeld if this is all assets, the model is continuous
     */
    static Model model(String name, int assets, int samples, int mostHeld, double leastStake, long seed) {
        Random random = new Random(seed);
        Model model = new Model(name);
        List<Variable> stakes = new ArrayList<>();
        List<Variable> held = new ArrayList<>();
        LinearExpression.Builder earnings = LinearExpression.builder();
        for (int asset = 0; asset < assets; asset++) {
            Variable stake = model.continuous("x" + asset, 0, 1);
            stakes.add(stake);
            earnings.add(random.nextDouble(0.02, 0.15), stake);
            if (mostHeld < assets) {
                Variable isHeld = model.binary("z" + asset);
                held.add(isHeld);
                model.add(term(1, stake).minus(term(1, isHeld)).atMost(0));
                if (leastStake > 0) {
                    model.add(term(1, stake).minus(term(leastStake, isHeld)).atLeast(0));
                }
            }
        }
        model.add(sum(stakes).equalTo(1));
        model.add(earnings.build().atLeast(0.1));
        if (mostHeld < assets) {
            model.add(sum(held).atMost(mostHeld));
        }
        double[][] loadings = loadings(assets, random);
        model.minimize(
                QuadraticExpression.form(gram(samples == 0 ? loadings : observe(loadings, samples, random)), stakes));
        return model;
    }

    /** Each asset's exposure to the market, to the other factors, and to a risk of its own. */
    private static double[][] loadings(int assets, Random random) {
        double[][] loadings = new double[assets][FACTORS + assets];
        for (int asset = 0; asset < assets; asset++) {
            for (int factor = 0; factor < FACTORS; factor++) {
                loadings[asset][factor] = factor == 0 ? random.nextDouble(0.075, 0.225) : 0.06 * random.nextGaussian();
            }
            loadings[asset][FACTORS + asset] = random.nextDouble(0.1, 0.35);
        }
        return loadings;
    }

    /** Returns that are drawn with a known mean of zero, scaled so that their products add up to the covariance. */
    private static double[][] observe(double[][] loadings, int samples, Random random) {
        double[][] returns = new double[loadings.length][samples];
        for (int sample = 0; sample < samples; sample++) {
            double[] shocks = DoubleStream.generate(random::nextGaussian)
                    .limit(loadings[0].length)
                    .toArray();
            for (int asset = 0; asset < loadings.length; asset++) {
                returns[asset][sample] = dot(loadings[asset], shocks) / Math.sqrt(samples);
            }
        }
        return returns;
    }

    private static double[][] gram(double[][] vectors) {
        return Arrays.stream(vectors)
                .map(one -> Arrays.stream(vectors)
                        .mapToDouble(other -> dot(one, other))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double dot(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(index -> left[index] * right[index])
                .sum();
    }
}
