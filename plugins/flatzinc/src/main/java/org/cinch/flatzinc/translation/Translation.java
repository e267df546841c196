package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Expression.IntegerSet;
import org.cinch.flatzinc.syntax.Expression.Scalar;
import org.cinch.flatzinc.syntax.Expression.Unknown;
import org.cinch.flatzinc.syntax.Program;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.decision.SearchOrder;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The model for a FlatZinc program, and the way back from its solutions. */
public final class Translation {
    private final Model model = new Model("flatzinc");
    private final Variables variables;
    private final SearchAnnotations search;
    private final Outputs outputs;
    private final double assumedMagnitude;
    private final boolean hasObjective;

    /**
     * Translates a program.
     *
     * @param followsAnnotations whether the search keeps to the annotations, rather than taking them as a hint
     */
    public Translation(Program program, TextSource source, boolean followsAnnotations) throws InputException {
        Aliases aliases = new Aliases(program.unknowns());
        List<Call> calls = new ArrayList<>();
        for (Call call : program.calls()) {
            if (!aliases.absorb(call)) {
                calls.add(call);
            }
        }
        variables = new Variables(model, program, aliases);
        Logic logic = new Logic(model, variables);
        if (variables.hasEmptyDomain()) {
            logic.contradiction();
        } else {
            addHoles(program, logic);
            addConstraints(calls, logic);
        }
        Scalar objective = program.objective();
        hasObjective = objective != null;
        if (objective != null) {
            model.optimize(program.sense(), variables.operand(objective).expression());
        }
        outputs = new Outputs(program.outputs(), variables);
        search = new SearchAnnotations(variables, program.annotations());
        assumedMagnitude = MissingBounds.supply(model, source);
        // An order would keep a model with floats from being a plain LP or MIP, and only the learning search heeds it.
        if (model.variables().stream().allMatch(Variable::isInteger)) {
            model.add(new SearchOrder(
                    search.steps(), followsAnnotations && !search.steps().isEmpty()));
        }
    }

    private void addHoles(Program program, Logic logic) {
        for (Unknown unknown : program.unknowns()) {
            if (program.domains().get(unknown.index()) instanceof IntegerSet set
                    && set.values().rangeCount() > 1) {
                logic.member(variables.operand(unknown), set.values(), Guards.ALWAYS);
            }
        }
    }

    private void addConstraints(List<Call> calls, Logic logic) throws InputException {
        Linear linear = new Linear(model, variables, logic);
        Conditions conditions = new Conditions(variables, logic, linear);
        Functions functions = new Functions(model, variables, logic, linear);
        Globals globals = new Globals(model, variables, logic);
        Schedules schedules = new Schedules(model, variables);
        for (Call call : calls) {
            try {
                if (!conditions.translate(call)
                        && !functions.translate(call)
                        && !globals.translate(call)
                        && !schedules.translate(call)) {
                    throw call.error(
                            call.name().startsWith("float_")
                                    ? "is not supported: constraints on floats must be linear"
                                    : "is not a supported constraint; was the model compiled with Cinch's library?");
                }
            } catch (IllegalArgumentException | ArithmeticException refusal) {
                throw call.error("is refused: " + refusal.getMessage());
            }
        }
    }

    public Model model() {
        return model;
    }

    /** Whether an optimum is so large that an assumed bound, and not the model, may be what limits it. */
    public boolean isNearAssumedBound(double optimum) {
        return Math.abs(optimum) > assumedMagnitude / 2;
    }

    public boolean hasObjective() {
        return hasObjective;
    }

    /** The values of the warm start; none if there is no such annotation. */
    public Map<Variable, Double> start() {
        return search.start();
    }

    public Outputs outputs() {
        return outputs;
    }
}
