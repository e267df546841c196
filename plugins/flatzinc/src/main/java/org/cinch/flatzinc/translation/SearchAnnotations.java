package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.format.InputException;
import org.cinch.mip.decision.SearchOrder.Step;
import org.cinch.mip.decision.ValueChoice;
import org.cinch.mip.decision.VariableChoice;
import org.cinch.model.Variable;

/** What the annotations of the solve item say about the order of search, and where to start. */
final class SearchAnnotations {
    private final Variables variables;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Variable, Double> start = new LinkedHashMap<>();

    SearchAnnotations(Variables variables, List<Call> annotations) throws InputException {
        this.variables = variables;
        readAll(annotations);
    }

    List<Step> steps() {
        return steps;
    }

    Map<Variable, Double> start() {
        return start;
    }

    private void readAll(List<Call> annotations) throws InputException {
        for (Call annotation : annotations) {
            switch (annotation.name()) {
                case "seq_search", "warm_start_array" -> readAll(annotation.annotations(0));
                case "int_search", "bool_search" -> addStep(annotation);
                case "warm_start" -> addStart(annotation);
                case "float_search",
                        "restart_none",
                        "restart_constant",
                        "restart_linear",
                        "restart_geometric",
                        "restart_luby",
                        "relax_and_reconstruct" -> {
                    // An LP finds the floats, and the learning search has restarts and neighbourhoods of its own.
                }
                default -> annotation.warn("is not a known search annotation, and is ignored");
            }
        }
    }

    private void addStep(Call search) throws InputException {
        VariableChoice choice = variableChoice(search.annotation(1));
        boolean comparesValues = choice == VariableChoice.SMALLEST || choice == VariableChoice.LARGEST;
        List<Variable> open = new ArrayList<>();
        for (Operand operand : variables.operands(search, 0, Type.INT)) {
            if (operand.variable() != null) {
                open.add(operand.sign() < 0 || comparesValues ? variables.plain(operand) : operand.variable());
            }
        }
        steps.add(new Step(open, choice, valueChoice(search.annotation(2))));
    }

    /** The values may be fewer than the variables. */
    private void addStart(Call warmStart) throws InputException {
        List<Operand> operands = variables.operands(warmStart, 0, Type.FLOAT);
        double[] values = warmStart.constants(1, Type.FLOAT);
        for (int position = 0; position < Math.min(operands.size(), values.length); position++) {
            Operand operand = operands.get(position);
            if (operand.variable() != null && Double.isFinite(values[position])) {
                start.putIfAbsent(operand.variable(), operand.preimage(values[position]));
            }
        }
    }

    private static VariableChoice variableChoice(Call choice) {
        return switch (choice.name()) {
            case "input_order" -> VariableChoice.INPUT_ORDER;
            case "first_fail" -> VariableChoice.FIRST_FAIL;
            case "anti_first_fail" -> VariableChoice.ANTI_FIRST_FAIL;
            case "smallest" -> VariableChoice.SMALLEST;
            case "largest" -> VariableChoice.LARGEST;
            case "occurrence" -> VariableChoice.OCCURRENCE;
            case "most_constrained" -> VariableChoice.MOST_CONSTRAINED;
            case "max_regret" -> VariableChoice.MAX_REGRET;
            case "dom_w_deg", "impact" -> VariableChoice.DOM_W_DEG;
            case "random_order" -> VariableChoice.RANDOM;
            default -> {
                choice.warn("is not a known choice of variable, so 'input_order' is used");
                yield VariableChoice.INPUT_ORDER;
            }
        };
    }

    private static ValueChoice valueChoice(Call choice) {
        return switch (choice.name()) {
            case "indomain", "indomain_min" -> ValueChoice.MIN;
            case "indomain_max" -> ValueChoice.MAX;
            case "indomain_middle" -> ValueChoice.MIDDLE;
            case "indomain_median" -> ValueChoice.MEDIAN;
            case "indomain_random", "indomain_split_random", "outdomain_random" -> ValueChoice.RANDOM;
            case "indomain_split", "indomain_interval" -> ValueChoice.SPLIT;
            case "indomain_reverse_split" -> ValueChoice.REVERSE_SPLIT;
            case "outdomain_min" -> ValueChoice.EXCLUDE_MIN;
            case "outdomain_max" -> ValueChoice.EXCLUDE_MAX;
            default -> {
                choice.warn("is not a known choice of value, so 'indomain_min' is used");
                yield ValueChoice.MIN;
            }
        };
    }
}
