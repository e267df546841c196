package org.cinch.benchmarks.solvers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;

/** The native SCIP, HiGHS and CBC inside OR-Tools. */
final class EmbeddedOrTools implements EmbeddedSolver {
    private final SolverKind kind;

    EmbeddedOrTools(SolverKind kind) {
        this.kind = kind;
        Loader.loadNativeLibraries();
    }

    @Override
    public Answer solve(Model model, double limit, int seed) {
        MPModelProto proto = toProto(model);
        return kind == SolverKind.CBC
                ? solveWithCbc(proto, limit)
                : solveRequest(request(proto, limit, seed).build());
    }

    /** HiGHS tells its version only at the head of its log. */
    @Override
    public void printVersion() {
        if (kind == SolverKind.HIGHS) {
            Model model = new Model("version");
            model.binary("x");
            solveRequest(request(toProto(model), 10, 0)
                    .setEnableInternalSolverOutput(true)
                    .build());
        } else {
            System.out.println(MPSolver.createSolver(kind.name()).solverVersion());
        }
    }

    /** A request leaves all other parameters at the solver's defaults, whereas MPSolver would tighten tolerances. */
    private MPModelRequest.Builder request(MPModelProto model, double limit, int seed) {
        MPModelRequest.Builder request =
                MPModelRequest.newBuilder().setModel(model).setSolverTimeLimitSeconds(limit);
        if (kind == SolverKind.SCIP) {
            return request.setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
                    .setSolverSpecificParameters(
                            "limits/gap = 0\nlp/threads = 1\nrandomization/randomseedshift = " + seed);
        }
        return request.setSolverType(MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
                .setSolverSpecificParameters("mip_rel_gap=0\nthreads=1\nrandom_seed=" + seed);
    }

    private static Answer solveRequest(MPModelRequest request) {
        MPSolutionResponse response = MPSolver.solveWithProto(request);
        return toAnswer(
                response, response.getSolveInfo().getSolveWallTimeSeconds(), request.getSolverTimeLimitSeconds());
    }

    /** A request can't set CBC's gap. Nothing in OR-Tools can set its seed, and one thread is its default. */
    private static Answer solveWithCbc(MPModelProto model, double limit) {
        MPSolver solver = MPSolver.createSolver("CBC");
        try {
            String refusal = solver.loadModelFromProto(model);
            if (!refusal.isEmpty()) {
                return Answer.failure(Outcome.FAILED, 0, refusal);
            }
            MPSolverParameters parameters = new MPSolverParameters();
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            solver.setTimeLimit((long) Math.ceil(limit * 1e3));
            long start = System.nanoTime();
            solver.solve(parameters);
            double seconds = Child.secondsSince(start);
            return toAnswer(solver.createSolutionResponseProto(), seconds, limit);
        } finally {
            solver.delete();
        }
    }

    private static Answer toAnswer(MPSolutionResponse response, double seconds, double limit) {
        Outcome outcome = switch (response.getStatus()) {
            case MPSOLVER_OPTIMAL -> Outcome.OPTIMAL;
            case MPSOLVER_UNBOUNDED -> Outcome.UNBOUNDED;
            case MPSOLVER_INFEASIBLE ->
                response.getStatusStr().contains("unbounded") ? Outcome.INFEASIBLE_OR_UNBOUNDED : Outcome.INFEASIBLE;
            // OR-Tools has no status for the time limit, and CBC stops a little before it.
            default -> seconds >= 0.9 * limit ? Outcome.TIME_LIMIT : Outcome.FAILED;
        };
        double objective = response.hasObjectiveValue() ? response.getObjectiveValue() : Double.NaN;
        String note = outcome.isMishap() ? response.getStatus() + " " + response.getStatusStr() : "";
        return new Answer(outcome, objective, seconds, note.strip());
    }

    private static MPModelProto toProto(Model model) {
        MPModelProto.Builder proto = MPModelProto.newBuilder()
                .setMaximize(model.sense() == Sense.MAXIMIZE)
                .setObjectiveOffset(model.objective().constant());
        for (Variable variable : model.variables()) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(variable.lower())
                    .setUpperBound(variable.upper())
                    .setIsInteger(variable.isInteger())
                    .setObjectiveCoefficient(model.objective().coefficient(variable)));
        }
        for (Constraint constraint : model.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            MPConstraintProto.Builder copy =
                    MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
            for (int position = 0; position < row.terms().size(); position++) {
                copy.addVarIndex(row.terms().variable(position).index())
                        .addCoefficient(row.terms().coefficient(position));
            }
            proto.addConstraint(copy);
        }
        return proto.build();
    }
}
