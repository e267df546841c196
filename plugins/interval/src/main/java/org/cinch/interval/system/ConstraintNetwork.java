package org.cinch.interval.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.enclosure.Occurrences;
import org.cinch.interval.graph.GraphBuilder;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.graph.Nonlinear;
import org.cinch.interval.graph.Sum;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The rows, nonlinear constraints and objective of a problem in one graph, whose inputs are the columns. A box has an
 * interval for every node, so that what is learned about a subexpression serves all that share it.
 */
public final class ConstraintNetwork {
    /**
     * Sides are widened by this share of the feasibility tolerance. Without it, {@code 0.1 + 0.2 = 0.3} would be
     * refuted for the rounding of its decimals.
     */
    private static final double MARGIN = 1e-3;

    private static final double RELATIVE_MARGIN = 1e-15;

    private final Problem problem;
    private final double margin;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Constraint> others = new ArrayList<>();
    private final GraphNode[] nodes;
    private final Interval[] allowed;
    private final boolean[] nonlinear;
    private final int objective;
    private int size;

    public ConstraintNetwork(Problem problem, Tolerances tolerances) {
        this.problem = problem;
        margin = MARGIN * tolerances.feasibility();
        GraphBuilder graph = new GraphBuilder(problem.columnCount());
        for (Row row : problem.rows()) {
            add(graph, row);
        }
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof Nonlinear given) {
                add(graph, given.nodes(), problem.columns(given), new Interval(given.lower(), given.upper()));
            } else {
                others.add(constraint);
            }
        }
        Map<Integer, Interval> implied = completeSquares(graph);
        objective = graph.add(objectiveSum());
        nodes = graph.nodes().toArray(new GraphNode[0]);
        allowed = new Interval[nodes.length];
        Arrays.fill(allowed, Interval.ALL);
        for (Condition condition : conditions) {
            allowed[condition.node()] = allowed[condition.node()].intersect(condition.allowed());
        }
        implied.forEach((node, range) -> allowed[node] = allowed[node].intersect(range));
        nonlinear = new boolean[nodes.length];
        for (int index = nodes.length - 1; index >= 0; index--) {
            size += 1 + nodes[index].arity();
            for (int position = 0; position < nodes[index].arity(); position++) {
                nonlinear[nodes[index].operand(position)] |= nonlinear[index] || !(nodes[index] instanceof Sum);
            }
        }
    }

    /** The one that a search's plugins share. */
    public static ConstraintNetwork of(Search search) {
        return search.shared(
                ConstraintNetwork.class, first -> new ConstraintNetwork(first.problem(), first.tolerances()));
    }

    public int variableCount() {
        return problem.columnCount();
    }

    public int nodeCount() {
        return nodes.length;
    }

    /** The number of nodes and operands. */
    public int size() {
        return size;
    }

    public GraphNode node(int index) {
        return nodes[index];
    }

    /** The node of the objective. */
    public int objective() {
        return objective;
    }

    public List<Condition> conditions() {
        return conditions;
    }

    /** What the conditions allow a node to be. */
    public Interval allowed(int node) {
        return allowed[node];
    }

    public boolean isInteger(int node) {
        return node < problem.columnCount() && problem.isInteger(node);
    }

    /** Whether a node occurs below a product or a function. */
    public boolean isNonlinear(int node) {
        return nonlinear[node];
    }

    /** The constraints that belong to other handlers. */
    public List<Constraint> others() {
        return others;
    }

    /** The rows that those constraints amount to within a box, such as that of an indicator that is switched on. */
    public List<Row> otherRows(Interval[] box) {
        Box bounds = new Box() {
            @Override
            public double lower(Variable variable) {
                return box[problem.column(variable)].lower();
            }

            @Override
            public double upper(Variable variable) {
                return box[problem.column(variable)].upper();
            }
        };
        List<Row> rows = new ArrayList<>();
        for (Constraint other : others) {
            for (Constraint part : problem.simplify(other, bounds).orElse(List.of())) {
                if (part instanceof LinearConstraint linear) {
                    Interval sides = widened(new Interval(linear.lower(), linear.upper()));
                    rows.add(problem.row(linear).withSides(sides.lower(), sides.upper()));
                }
            }
        }
        return rows;
    }

    /** The box of a search's current bounds, within its cutoff. */
    public Interval[] box(Search search) {
        Interval[] box = allowed.clone();
        for (int variable = 0; variable < variableCount(); variable++) {
            box[variable] = new Interval(
                    search.domain().lower(variable), search.domain().upper(variable));
        }
        box[objective] =
                box[objective].intersect(Interval.atMost(search.solutions().cutoff()));
        return box;
    }

    /** The middle of a box's variables. */
    public double[] middle(Interval[] box) {
        double[] middle = new double[variableCount()];
        for (int variable = 0; variable < middle.length; variable++) {
            middle[variable] = box[variable].middle();
        }
        return middle;
    }

    /** Whether some variable has lost more than a share of its range. */
    public boolean hasShrunk(Interval[] box, Interval[] before, double share) {
        for (int variable = 0; variable < variableCount(); variable++) {
            if (box[variable].hasShrunk(before[variable], share)) {
                return true;
            }
        }
        return false;
    }

    private void add(GraphBuilder graph, Row row) {
        int[] columns = new int[row.size()];
        int[] inputs = new int[row.size()];
        double[] weights = new double[row.size()];
        for (int position = 0; position < row.size(); position++) {
            columns[position] = row.column(position);
            inputs[position] = position;
            weights[position] = row.coefficient(position);
        }
        GraphBuilder own = new GraphBuilder(row.size());
        own.add(new Sum(inputs, weights, 0));
        add(graph, own.nodes(), columns, new Interval(row.lower(), row.upper()));
    }

    private void add(GraphBuilder graph, List<GraphNode> own, int[] columns, Interval sides) {
        conditions.add(new Condition(new Occurrences(own, columns), graph.addAll(own, columns), sides, widened(sides)));
    }

    /** Adds what the convex quadratic conditions imply, and returns the range of each such node. */
    private Map<Integer, Interval> completeSquares(GraphBuilder graph) {
        Map<Integer, Interval> implied = new HashMap<>();
        for (Condition condition : conditions) {
            for (double sign : new double[] {1, -1}) {
                double limit = condition.allowed().times(sign).upper();
                int node = Double.isFinite(limit)
                        ? CompletedSquares.below(graph, problem, (Sum) graph.node(condition.node()), sign)
                        : -1;
                if (node >= 0) {
                    implied.merge(node, Interval.atMost(limit), Interval::intersect);
                }
            }
        }
        return implied;
    }

    private Interval widened(Interval sides) {
        return new Interval(
                sides.lower() - (margin + RELATIVE_MARGIN * Math.abs(sides.lower())),
                sides.upper() + (margin + RELATIVE_MARGIN * Math.abs(sides.upper())));
    }

    private Sum objectiveSum() {
        IntArrayList columns = new IntArrayList();
        DoubleArrayList costs = new DoubleArrayList();
        for (int column = 0; column < problem.columnCount(); column++) {
            if (problem.cost(column) != 0) {
                columns.add(column);
                costs.add(problem.cost(column));
            }
        }
        return new Sum(columns.toArray(), costs.toArray(), problem.offset());
    }
}
