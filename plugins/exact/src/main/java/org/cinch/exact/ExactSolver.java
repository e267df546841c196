package org.cinch.exact;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.cinch.Solver;
import org.cinch.exact.certificate.Certificate;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Objective;
import org.cinch.exact.proof.Premises;
import org.cinch.exact.proof.ProofLog;
import org.cinch.exact.search.Incumbent;
import org.cinch.model.Model;
import org.cinch.numerics.Rational;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;
import org.cinch.problem.Problem;
import org.cinch.rational.RationalProblem;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * Solves linear and mixed-integer programs with no tolerances. It is immutable.
 *
 * <pre>{@code
 * ExactResult result = ExactSolver.of(Solver.standard()).certificate(Path.of("plan.vipr")).solve(model);
 * }</pre>
 */
public final class ExactSolver {
    /** The one built-in heuristic that also concludes: it ends the search if its sub-solve finds nothing better. */
    private static final Parameter<Boolean> LEARNING_SEARCH = Parameter.flag("learningsearch.enabled", true, "");

    private final Solver solver;
    private final @Nullable Path certificate;

    private ExactSolver(Solver solver, @Nullable Path certificate) {
        this.solver = solver;
        this.certificate = certificate;
    }

    /**
     * Searches with a solver's limits, listeners, start points, LP solver, branching rules, selectors and heuristics.
     */
    public static ExactSolver of(Solver solver) {
        return new ExactSolver(solver.set(LEARNING_SEARCH, false), null);
    }

    /**
     * This solver writing a proof of optimality or infeasibility in the VIPR format, compressed if the name says so.
     * With any other outcome, the file is left as it was.
     */
    public ExactSolver certificate(Path file) {
        return new ExactSolver(solver, file);
    }

    /**
     * Solves a model.
     *
     * @throws IllegalArgumentException at the start, if the model has a constraint that is not linear or several
     *     objectives, or {@linkplain Model#isRounded is rounded}, or the solver has several threads, a checkpoint, a
     *     cluster or a debug solution
     * @throws UncheckedIOException if the certificate can't be written
     * @throws SolveException if a plugin throws or concludes without a proof, or an integer is too large to branch on
     */
    public ExactResult solve(Model model) {
        RationalProblem problem = RationalProblem.of(model);
        try {
            ExactResult result = attempt(model, problem, solver, Math.abs(Problem.objectiveFactor(model)));
            if (result.status() != Status.UNBOUNDED || result.best().isPresent()) {
                return result;
            }
            // With rational data, a model whose relaxation is unbounded is unbounded if it has any solution.
            Statistics spent = result.rounded().statistics();
            return attempt(model, problem, remaining(spent), 0).after(spent);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (SolveException fault) {
            throw fault.getCause() instanceof UncheckedIOException failure ? failure : fault;
        }
    }

    /** One search, with the objective times a factor. With zero, it settles an unbounded relaxation. */
    private ExactResult attempt(Model model, RationalProblem problem, Solver limited, double factor)
            throws IOException {
        Premises premises = Premises.of(problem);
        Objective objective = new Objective(problem, factor);
        try (Certificate file = certificate == null ? null : new Certificate(certificate, model, problem, premises)) {
            ExactProver prover = new ExactProver(
                    problem,
                    premises,
                    objective,
                    file == null ? ProofLog.NONE : file,
                    limited.get(Parameters.PRESOLVE));
            Result searched = limited.stopWhen(prover::isSettled).solve(model, prover);
            Status status = status(prover, searched);
            Incumbent incumbent = prover.incumbent();
            Rational[] best = incumbent.values();
            status = factor == 0 && best != null ? Status.UNBOUNDED : status;
            Claim proved = prover.tree().conclusion();
            boolean certifies = false;
            if (file != null && proved != null && status != Status.UNBOUNDED) {
                file.finish(incumbent.conclusion(proved), best);
                certifies = true;
            }
            Rational least = status == Status.UNBOUNDED || (factor == 0 && proved == null)
                    ? Rational.NEGATIVE_INFINITY
                    : objective.leastValue(prover.tree().bound()).min(incumbent.value());
            ExactSolution solution = best == null ? null : new ExactSolution(model, problem, best);
            return new ExactResult(status, solution, objective.inModel(least), certifies, searched.statistics());
        }
    }

    /** Only the proof can say that the solve is finished. The kernel says which limit has ended it otherwise. */
    private static Status status(ExactProver prover, Result searched) {
        if (prover.isUnboundedIfFeasible()) {
            return Status.UNBOUNDED;
        }
        if (searched.status() != Status.MEMORY_LIMIT) {
            prover.tree().closeDropped();
        }
        if (prover.tree().conclusion() != null) {
            return prover.incumbent().values() == null ? Status.INFEASIBLE : Status.OPTIMAL;
        }
        if (Set.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED).contains(searched.status())) {
            Result partial = new Result(
                    Status.INTERRUPTED, searched.solutions(), Double.NaN, Optional.empty(), searched.statistics());
            throw new SolveException(prover.describeGap(), null, partial);
        }
        return searched.status();
    }

    private Solver remaining(Statistics spent) {
        return solver.set(Parameters.TIME_LIMIT, Math.max(0, solver.get(Parameters.TIME_LIMIT) - spent.seconds()))
                .set(Parameters.NODE_LIMIT, Math.max(0, solver.get(Parameters.NODE_LIMIT) - spent.nodes()))
                .set(Parameters.WORK_LIMIT, Math.max(0, solver.get(Parameters.WORK_LIMIT) - spent.work()));
    }
}
