package org.cinch.examples;

import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.exact.ExactResult;
import org.cinch.exact.ExactSolver;
import org.cinch.exact.verify.Verified;
import org.cinch.exact.verify.Verifier;
import org.cinch.format.InputException;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;

/** A plan with thirds in it, solved exactly. Its certificate goes to the file that is named, or else to plan.vipr. */
public final class ProvedPlan {
    private ProvedPlan() {}

    public static void main(String[] arguments) throws InputException {
        Path proof = Path.of(arguments.length > 0 ? arguments[0] : "plan.vipr");
        Model model = new Model("plan");
        Variable chairs = model.integer("chairs", 0, 10);
        Variable planks = model.continuous("planks", 0, 10);
        model.maximize(sum(term(5, chairs), term(2, planks)));

        model.add(term(Rational.of(1, 3), chairs).plus(term(1, planks)).atMost(Rational.parse("2.5")));
        ExactResult result =
                ExactSolver.of(Solver.standard()).certificate(proof).solve(model);
        Rational optimum = result.best().orElseThrow().objective();
        Verified verified = Verifier.verify(model, proof);

        System.out.println("optimum " + optimum + ", proved to be at most " + verified.upper());
    }
}
