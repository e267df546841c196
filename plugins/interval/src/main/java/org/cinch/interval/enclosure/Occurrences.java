package org.cinch.interval.enclosure;

import java.util.Arrays;
import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.graph.Call;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.graph.Input;
import org.jspecify.annotations.Nullable;

/**
 * One function with an input of its own for each occurrence of a variable. A box has an interval for each variable of
 * the problem, and maybe more.
 */
public final class Occurrences {
    private final int[] variables;

    /** The occurrences of the variable at a position are the inputs from its start to the next one's. */
    private final int[] starts;

    private final GraphNode[] nodes;

    /** The last node of a graph whose inputs are some variables. */
    public Occurrences(List<GraphNode> graph, int[] variables) {
        this.variables = variables.clone();
        starts = new int[variables.length + 1];
        List<GraphNode> operations = graph.subList(variables.length, graph.size());
        for (GraphNode node : operations) {
            for (int position = 0; position < node.arity(); position++) {
                if (node.operand(position) < variables.length) {
                    starts[node.operand(position) + 1]++;
                }
            }
        }
        for (int position = 0; position < variables.length; position++) {
            starts[position + 1] += starts[position];
        }
        int[] next = starts.clone();
        nodes = new GraphNode[occurrences() + operations.size()];
        for (int index = 0; index < nodes.length; index++) {
            GraphNode node = index < occurrences() ? new Input(index) : operations.get(index - occurrences());
            int[] operands = new int[node.arity()];
            for (int position = 0; position < operands.length; position++) {
                int operand = node.operand(position);
                operands[position] =
                        operand < variables.length ? next[operand]++ : operand - variables.length + occurrences();
            }
            nodes[index] = node.on(operands);
        }
    }

    public int variableCount() {
        return variables.length;
    }

    public int variable(int position) {
        return variables[position];
    }

    /** The number of nodes, which measures the work of an evaluation. */
    public int size() {
        return nodes.length;
    }

    /** Whether a variable occurs twice, which is what makes the natural enclosure too wide. */
    public boolean hasRepeats() {
        return occurrences() > variables.length;
    }

    /** The natural enclosure: each operation done on intervals. */
    public Interval natural(Interval[] box) {
        return evaluate(inputs(box));
    }

    /** Holds the value at a point. */
    public Interval at(double[] point) {
        double[] own = new double[variables.length];
        Arrays.setAll(own, position -> point[variables[position]]);
        return atOwn(own);
    }

    /** Holds the value at a point that has a value for each of the function's own variables, by position. */
    public Interval atOwn(double[] point) {
        Interval[] ranges = new Interval[nodes.length];
        for (int position = 0; position < variables.length; position++) {
            Arrays.fill(ranges, starts[position], starts[position + 1], Interval.of(point[position]));
        }
        return evaluate(ranges);
    }

    /** Holds the derivative by the variable at each position; null unless the function is regular on all of the box. */
    public Interval @Nullable [] gradient(Interval[] box) {
        Interval[] slopes = slopes(inputs(box));
        if (slopes == null) {
            return null;
        }
        Interval[] gradient = new Interval[variables.length];
        for (int position = 0; position < variables.length; position++) {
            gradient[position] = total(slopes, position);
        }
        return gradient;
    }

    /** The first-order Taylor enclosure about a point of the box. */
    public Interval taylor(Interval[] box, double[] centre) {
        Interval[] gradient = gradient(box);
        if (gradient == null) {
            return Interval.ALL;
        }
        Interval value = at(centre);
        for (int position = 0; position < variables.length; position++) {
            int variable = variables[position];
            value = value.plus(gradient[position].times(box[variable].minus(Interval.of(centre[variable]))));
        }
        return value;
    }

    int start(int position) {
        return starts[position];
    }

    /** Room for a range per node, with those of the occurrences filled in. */
    Interval[] inputs(Interval[] box) {
        Interval[] ranges = new Interval[nodes.length];
        for (int position = 0; position < variables.length; position++) {
            Arrays.fill(ranges, starts[position], starts[position + 1], box[variables[position]]);
        }
        return ranges;
    }

    Interval evaluate(Interval[] ranges) {
        for (int index = occurrences(); index < nodes.length; index++) {
            ranges[index] = nodes[index].image(ranges);
        }
        return ranges[nodes.length - 1];
    }

    /** The derivative by each node, in one pass backwards; null unless the function is regular. */
    Interval @Nullable [] slopes(Interval[] ranges) {
        if (evaluate(ranges).isEmpty()) {
            return null;
        }
        Interval[] slopes = new Interval[nodes.length];
        Arrays.fill(slopes, Interval.ZERO);
        slopes[nodes.length - 1] = Interval.ONE;
        for (int index = nodes.length - 1; index >= occurrences(); index--) {
            GraphNode node = nodes[index];
            if (node instanceof Call call && !call.curve().isRegular(ranges[call.argument()])) {
                return null;
            }
            for (int position = 0; position < node.arity(); position++) {
                int operand = node.operand(position);
                slopes[operand] = slopes[operand].plus(slopes[index].times(node.slope(position, ranges)));
            }
        }
        return slopes;
    }

    /** The derivative by a variable, from those by its occurrences. */
    Interval total(Interval[] slopes, int position) {
        Interval total = Interval.ZERO;
        for (int occurrence = starts[position]; occurrence < starts[position + 1]; occurrence++) {
            total = total.plus(slopes[occurrence]);
        }
        return total;
    }

    private int occurrences() {
        return starts[variables.length];
    }
}
