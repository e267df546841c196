package org.cinch.benchmarks.solvers;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;

/**
 * The process that a solver runs in. Its argument is a {@link Contender}. Each line of its input, {@code SEED LIMIT
 * FILE}, is answered by a line that starts with {@link #ANSWER}; native solvers print other lines as they please.
 */
final class Worker {
    static final String ANSWER = "answer\t";
    static final String VERSION = "version";

    private Worker() {}

    public static void main(String[] arguments) throws IOException {
        Contender contender = Contender.parse(arguments[0]);
        EmbeddedSolver embedded = contender.kind().open(contender.settings());
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String request = requests.readLine(); request != null; request = requests.readLine()) {
            if (request.equals(VERSION)) {
                embedded.printVersion();
                return;
            }
            String[] parts = request.split(" ", 3);
            Answer answer = solve(
                    contender.kind(),
                    embedded,
                    Path.of(parts[2]),
                    Double.parseDouble(parts[1]),
                    Integer.parseInt(parts[0]));
            System.out.println("\n" + ANSWER + answer.toFields());
        }
    }

    private static Answer solve(SolverKind kind, EmbeddedSolver embedded, Path file, double limit, int seed) {
        long start = System.nanoTime();
        try {
            Model model = ModelFiles.read(file, Solver.standard().readers());
            for (Constraint constraint : model.constraints()) {
                if (kind != SolverKind.CINCH && !(constraint instanceof LinearConstraint)) {
                    return Answer.failure(
                            Outcome.UNSUPPORTED, 0, constraint.getClass().getSimpleName());
                }
            }
            return embedded.solve(model, limit, seed);
        } catch (InputException | RuntimeException failure) {
            return Answer.failure(Outcome.FAILED, Child.secondsSince(start), failure.toString());
        }
    }
}
