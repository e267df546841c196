package org.cinch.benchmarks.embedding;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** The deterministic work of solving a MIP again after edits, kept open and from scratch. */
public final class MipResolves {
    private static final int EDITS = 6;

    private MipResolves() {}

    /** Takes the models. */
    public static void main(String[] arguments) throws InputException {
        Solver solver = Solver.standard();
        for (String kind : List.of("costs", "bounds", "sides")) {
            double total = 0;
            for (String file : arguments) {
                Model model = ModelFiles.read(Path.of(file), solver.readers(), warning -> {});
                double ratio = workRatio(solver, model, kind);
                total += ratio;
                System.out.printf(Locale.ROOT, "%s %.2f, ", model.name(), ratio);
            }
            System.out.printf(Locale.ROOT, "%n%s: mean %.2f%n", kind, total / arguments.length);
        }
    }

    private static double workRatio(Solver solver, Model model, String kind) {
        Random random = new Random(1);
        IncrementalSolver open = solver.incremental(model);
        Result warm = open.solve();
        double warmWork = 0;
        double coldWork = 0;
        for (int edit = 0; edit < EDITS && warm.status() == Status.OPTIMAL; edit++) {
            switch (kind) {
                case "costs" -> changeCosts(model, random);
                case "bounds" -> forbidOne(model, warm.best().orElseThrow(), random);
                default -> loosenSides(model, random);
            }
            warm = open.solve();
            Result cold = solver.solve(model);
            if (warm.status() != cold.status()
                    || Math.abs(warm.bound() - cold.bound()) > 1e-6 * (1 + Math.abs(cold.bound()))) {
                throw new IllegalStateException(model.name() + ": " + warm.bound() + " instead of " + cold.bound());
            }
            warmWork += (double) warm.statistics().work();
            coldWork += (double) cold.statistics().work();
        }
        return warmWork / coldWork;
    }

    /** Moves a fifth of the costs by up to a tenth, keeping whole ones whole. */
    private static void changeCosts(Model model, Random random) {
        LinearExpression objective = model.objective();
        for (Variable variable : objective.variables()) {
            double cost = objective.coefficient(variable);
            double moved = cost * random.nextDouble(0.9, 1.1);
            if (random.nextInt(5) == 0) {
                variable.setCost(cost == Math.rint(cost) ? Math.rint(moved) : moved);
            }
        }
    }

    /** Cuts the optimum off by the upper bound of one integer. */
    private static void forbidOne(Model model, Solution best, Random random) {
        List<Variable> used = model.variables().stream()
                .filter(variable -> variable.isInteger() && best.value(variable) > variable.lower())
                .toList();
        if (!used.isEmpty()) {
            Variable variable = used.get(random.nextInt(used.size()));
            variable.setBounds(variable.lower(), best.value(variable) - 1);
        }
    }

    /** Widens a tenth of the inequalities by a twentieth of their sides, in whole steps. */
    private static void loosenSides(Model model, Random random) {
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint row && row.lower() < row.upper() && random.nextInt(10) == 0) {
                row.setSides(
                        row.lower() - Math.rint(Math.abs(row.lower()) / 20),
                        row.upper() + Math.rint(Math.abs(row.upper()) / 20));
            }
        }
    }
}
