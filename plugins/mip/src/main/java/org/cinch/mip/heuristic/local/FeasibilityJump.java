package org.cinch.mip.heuristic.local;

import java.util.random.RandomGenerator;
import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.candidate.SamplingSet;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a first solution without an LP (Luteberget and Sartor 2023). It makes jumps that lower the rows' weighted
 * violation, and where there is none it raises the weights of the violated rows. A later call walks on from there.
 */
public final class FeasibilityJump implements Heuristic {
    /** The best jump is sought among this many variables. */
    private static final int SAMPLE_SIZE = 25;

    private static final int MOVES_BETWEEN_POLLS = 16;

    private final Search search;
    private final Problem problem;
    private final RandomGenerator random;
    private final Budget budget;
    private @Nullable MovingPoint point;
    private @Nullable JumpTable table;

    public FeasibilityJump(Search search) {
        this.search = search;
        problem = search.problem();
        random = search.random();
        budget = new Budget(search, BudgetShare.JUMP);
    }

    @Override
    public boolean isDue(Timing timing) {
        return search.solutions().bestObjective() == Double.POSITIVE_INFINITY
                && problem.columnCount() > 0
                && budget.allows();
    }

    @Override
    public void run(Timing timing) {
        budget.open();
        if (point == null || table == null) {
            point = new MovingPoint(problem, search.tolerances());
            table = start(point);
        }
        for (int moves = 1; moves % MOVES_BETWEEN_POLLS != 0 || !budget.isSpent(); moves++) {
            if (point.violated().size() > 0) {
                table.jump(table.improving().size() > 0 ? sampleImproving(table) : escape(point, table));
            } else if (submit(point)) {
                new Completion(search, budget).polish(point.values());
                return;
            } else {
                // A constraint that is not a row objects, and it offers nothing to steer by.
                int variable = random.nextInt(problem.columnCount());
                table.refresh(variable);
                table.jump(variable);
            }
            search.effort().charge(SAMPLE_SIZE + table.takeWork());
        }
    }

    private JumpTable start(MovingPoint moving) {
        Domain domain = search.domain();
        double[] lower = new double[domain.size()];
        double[] upper = new double[domain.size()];
        double[] values = new double[domain.size()];
        for (int variable = 0; variable < values.length; variable++) {
            lower[variable] = domain.globalLower(variable);
            upper[variable] = domain.globalUpper(variable);
            boolean paysToRaise = domain.isBinary(variable) && problem.cost(variable) < 0;
            values[variable] = Variables.clampGlobally(domain, variable, paysToRaise ? 1 : 0);
        }
        search.effort().charge(moving.load(values));
        return new JumpTable(problem, moving, lower, upper);
    }

    private int sampleImproving(JumpTable jumps) {
        SamplingSet improving = jumps.improving();
        int best = improving.sample(random);
        for (int draw = 1; draw < Math.min(SAMPLE_SIZE, improving.size()); draw++) {
            best = better(jumps, best, improving.sample(random));
        }
        return best;
    }

    /** Leaves a local minimum: raises the weights, and picks the best jump in a violated row even if it loses. */
    private int escape(MovingPoint moving, JumpTable jumps) {
        for (int position = 0; position < moving.violated().size(); position++) {
            jumps.raiseWeight(moving.violated().get(position));
        }
        Row row = problem.rows().get(moving.violated().sample(random));
        int best = -1;
        int first = random.nextInt(Math.max(1, row.size()));
        for (int draw = 0; draw < Math.min(SAMPLE_SIZE, row.size()); draw++) {
            int variable =
                    row.column(row.size() <= SAMPLE_SIZE ? (first + draw) % row.size() : random.nextInt(row.size()));
            jumps.refresh(variable);
            if (jumps.step(variable) != 0) {
                best = best < 0 ? variable : better(jumps, best, variable);
            }
        }
        return best < 0 ? random.nextInt(problem.columnCount()) : best;
    }

    /** The jump of higher score, and among equals the cheaper one. */
    private int better(JumpTable jumps, int first, int second) {
        double lead = jumps.score(first) - jumps.score(second);
        if (Math.abs(lead) <= Tolerances.EPSILON) {
            lead = problem.cost(second) * jumps.step(second) - problem.cost(first) * jumps.step(first);
        }
        return lead >= 0 ? first : second;
    }

    private boolean submit(MovingPoint moving) {
        if (search.solutions().submit(moving.values())) {
            return true;
        }
        // The activities may have drifted over many moves.
        search.effort().charge(moving.load(moving.values()));
        return false;
    }
}
