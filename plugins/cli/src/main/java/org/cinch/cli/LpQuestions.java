package org.cinch.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.cli.report.LpReport;
import org.cinch.format.BasisFiles;
import org.cinch.format.InputException;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.Variable;
import org.cinch.result.Basis;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The options of {@code cinch solve} that are about an LP: the model's own, its relaxation, or it with integers fixed.
 */
final class LpQuestions {
    static final List<String> OPTIONS =
            List.of("--relax", "--duals", "--ranging", "--rays", "--read-basis", "--write-basis");

    private final ParseResult arguments;
    private final Streams streams;
    private final Model model;
    private final @Nullable OutputFile basisFile;

    /** Whether the solve itself is of the LP or quadratic program that the questions are about. */
    private final boolean continuous;

    private final boolean linear;
    private final IncrementalSolver open;

    /** Takes the solver of the main solve, and the file that {@link #check} has returned. */
    LpQuestions(ParseResult arguments, Streams streams, Model model, Solver solver, @Nullable OutputFile basisFile)
            throws InputException, UsageException {
        this.arguments = arguments;
        this.streams = streams;
        this.model = model;
        this.basisFile = basisFile;
        linear = model.constraints().stream().allMatch(LinearConstraint.class::isInstance);
        continuous = has("--relax") || model.variables().stream().noneMatch(Variable::isInteger);
        boolean isLp = has("--relax")
                ? model.constraints().stream().noneMatch(QuadraticConstraint.class::isInstance)
                : linear && continuous;
        if (!isLp && (has("--read-basis") || has("--write-basis"))) {
            throw new UsageException(
                    "only an LP has a basis" + (linear ? "; --relax solves this model's relaxation" : ""));
        }
        open = solver.incremental(model);
        if (has("--read-basis")) {
            open.setBasis(
                    BasisFiles.read(arguments.matchedOption("--read-basis").getValue(), model));
        }
    }

    static CommandSpec addTo(CommandSpec syntax) {
        return syntax.addOption(ModelOptions.flag("--relax", "Solve the relaxation, without integrality."))
                .addOption(ModelOptions.flag("--duals", "Report duals and reduced costs, with any integers fixed."))
                .addOption(ModelOptions.flag("--ranging", "Report the ranges of costs, sides and bounds, likewise."))
                .addOption(ModelOptions.flag("--rays", "Report the ray that proves infeasibility or unboundedness."))
                .addOption(ModelOptions.option("--read-basis", "FILE.bas", "Start an LP from a basis.", Path.class))
                .addOption(ModelOptions.option("--write-basis", "OUT.bas", "Write an LP's last basis.", Path.class));
    }

    static boolean areAsked(ParseResult arguments) {
        return OPTIONS.stream().anyMatch(arguments::hasMatchedOption);
    }

    /** Checks what can be before the model is read, and returns the file for the basis, if there is one. */
    static @Nullable OutputFile check(ParseResult arguments, Path model) throws UsageException {
        for (String option : List.of("--relax", "--read-basis")) {
            for (String other : List.of("--checkpoint", "--resume", "--start", "--competition")) {
                if (arguments.hasMatchedOption(option) && arguments.hasMatchedOption(other)) {
                    throw new UsageException(option + " can't be used with " + other);
                }
            }
        }
        return arguments.hasMatchedOption("--write-basis")
                ? OutputFile.check(arguments.matchedOption("--write-basis").getValue(), model)
                : null;
    }

    Result solve() {
        return has("--relax") ? open.solveRelaxation() : open.solve();
    }

    /** Answers the questions about a result. For a MIP that takes one more solve, by a solver that nobody watches. */
    LpReport answer(Result result, Solver quiet) {
        LpReport report = new LpReport(model);
        IncrementalSolver asked = continuous ? open : quiet.incremental(model);
        boolean hasRay = result.status() == Status.INFEASIBLE || result.status() == Status.UNBOUNDED;
        if (has("--duals") || has("--ranging")) {
            Result lp = continuous || hasRay
                    ? result
                    : result.best().map(asked::solveFixed).orElse(result);
            if (has("--duals")) {
                lp.duals()
                        .ifPresentOrElse(
                                duals -> report.addDuals(lp.best().orElseThrow(), duals),
                                () -> streams.warn(
                                        "cinch: there are no duals without the optimum of an LP or a convex QP"));
            }
            if (has("--ranging")) {
                asked.ranging()
                        .ifPresentOrElse(
                                report::addRanging,
                                () -> streams.warn("cinch: there are no ranges without the optimum of an LP"));
            }
        }
        if (has("--rays") && hasRay) {
            addRay(report, asked, result.status());
        }
        return report;
    }

    void writeBasis() throws UsageException {
        Optional<Basis> basis = basisFile == null ? Optional.empty() : open.basis();
        if (basisFile != null && basis.isEmpty()) {
            streams.warn("cinch: there is no basis, so " + basisFile + " was not written");
        } else if (basisFile != null) {
            try {
                basisFile.replace(text -> BasisFiles.write(text, model, basis.orElseThrow()));
            } catch (IllegalArgumentException refusal) {
                throw new UsageException("cannot write " + basisFile + ": " + refusal.getMessage(), refusal);
            }
        }
    }

    /** A direction of the relaxation is one of the model only if nothing but integrality was left out. */
    private void addRay(LpReport report, IncrementalSolver asked, Status status) {
        if (!has("--relax") && !(continuous && linear) && (linear || status == Status.INFEASIBLE)) {
            asked.solveRelaxation();
        }
        Optional<Map<LinearConstraint, Double>> farkas = asked.farkasRay();
        Optional<Map<Variable, Double>> direction =
                status == Status.UNBOUNDED ? asked.unboundedRay() : Optional.empty();
        farkas.ifPresent(report::addFarkasRay);
        direction.ifPresent(report::addUnboundedRay);
        if (farkas.isEmpty() && direction.isEmpty()) {
            streams.warn("cinch: no ray of the linear rows proves this"
                    + (status == Status.INFEASIBLE ? "; 'cinch explain' names the cause" : ""));
        }
    }

    private boolean has(String option) {
        return arguments.hasMatchedOption(option);
    }
}
