package org.cinch.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.term;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.cinch.Solver;
import org.cinch.mip.oracle.Enumeration;
import org.cinch.mip.oracle.Opaque;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.model.Assignment;
import org.cinch.model.Bounds;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

/** A user's constraint gives the optimum of enumeration, whichever way its handler resolves a violation. */
class EnforcementTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Set<Enforcement> seen = EnumSet.noneOf(Enforcement.class);

    private enum Style {
        NO_HANDLER,
        CHECK_ONLY,
        EMPTY_PROMISE,
        LAZY_ROW,
        PROPAGATE,
        LATE_CONSTRAINT,
        LOCAL_ROWS,
        LOCAL_CONSTRAINTS
    }

    @Test
    void everyOutcomeLeadsToTheOptimum() {
        for (int seed = 0; seed < 1200; seed++) {
            Style style = Style.values()[seed % Style.values().length];
            Solver solver = Solver.standard().set(Parameters.LP_FREQUENCY, seed % 3 == 0 ? -1 : 1);
            if (style != Style.NO_HANDLER) {
                solver = solver.plugin(registry -> registry.handler("hidden", "", search -> new Handler(search, style))
                        .priority(-1));
            }
            SmallMip mip = RandomMips.pureInteger(seed);
            Result result = solver.solve(hideRows(mip.toModel(), new Random(seed)));

            double optimum = Enumeration.optimum(mip);
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
        }
        assertThat(seen).containsExactlyInAnyOrder(Enforcement.values());
    }

    @Test
    void aCheckOnAContinuousVariableIsDecidedByBisection() {
        Model model = new Model("root");
        Variable x = model.continuous("x", 0, 10);
        model.maximize(term(1, x));
        model.add(new Constraint() {
            @Override
            public List<Variable> variables() {
                return List.of(x);
            }

            @Override
            public boolean isSatisfied(Assignment values) {
                return values.value(x) * values.value(x) <= 2;
            }

            @Override
            public void propagate(Bounds bounds) {
                if (bounds.lower(x) * bounds.lower(x) > 2) {
                    bounds.fail();
                }
            }
        });

        assertThat(Solver.standard().solve(model).best().orElseThrow().objective())
                .isCloseTo(Math.sqrt(2), within(1e-6));
    }

    @Test
    void aLazyRowCanBoundAnUnboundedRelaxation() {
        Solver lazy = Solver.standard()
                .plugin(registry -> registry.handler("hidden", "", search -> new Handler(search, Style.LAZY_ROW))
                        .priority(-1));
        Model model = new Model("ray");
        Variable x = model.integer("x", 0, INFINITY);
        model.maximize(term(1, x));
        model.add(new Opaque(term(1, x).atLeast(3), false));
        assertThat(lazy.solve(model).status()).isEqualTo(Status.UNBOUNDED);

        model.add(new Opaque(term(2, x).atMost(2001), false));
        assertThat(lazy.solve(model).best().orElseThrow().objective()).isEqualTo(1000);
    }

    private static Model hideRows(Model plain, Random random) {
        Model model = new Model("hidden");
        plain.variables().forEach(variable -> model.integer(variable.name(), variable.lower(), variable.upper()));
        model.optimize(plain.sense(), copy(plain.objective(), model));
        for (Constraint constraint : plain.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            LinearConstraint copy = copy(row.terms(), model).between(row.lower(), row.upper());
            model.add(row.terms().size() < 9 && random.nextBoolean() ? new Opaque(copy, false) : copy);
        }
        return model;
    }

    private static LinearExpression copy(LinearExpression expression, Model model) {
        LinearExpression.Builder copy = LinearExpression.builder().add(expression.constant());
        for (int position = 0; position < expression.size(); position++) {
            copy.add(
                    expression.coefficient(position),
                    model.variables().get(expression.variable(position).index()));
        }
        return copy.build();
    }

    private final class Handler implements ConstraintHandler {
        private final Search search;
        private final Style style;
        private final List<LinearConstraint> constraints = new ArrayList<>();
        private final Set<LinearConstraint> activated = new LinkedHashSet<>();

        Handler(Search search, Style style) {
            this.search = search;
            this.style = style;
        }

        @Override
        public boolean adopt(Constraint constraint) {
            return constraint instanceof Opaque opaque && constraints.add(opaque.row());
        }

        @Override
        public boolean check(double[] values) {
            return constraints.stream()
                    .allMatch(row -> row.isSatisfied(search.problem().assignment(values, search.tolerances())));
        }

        @Override
        public void propagate(Agenda woken) {
            activated.forEach(row -> tighten(search.problem().row(row)));
        }

        @Override
        public Enforcement enforce(Candidate candidate) {
            Enforcement outcome = constraints.stream()
                    .filter(row -> search.problem().row(row).violation(candidate.values()) > 1e-4)
                    .findFirst()
                    .map(row -> resolve(row, candidate))
                    .orElse(Enforcement.FEASIBLE);
            seen.add(outcome);
            return outcome;
        }

        private Enforcement resolve(LinearConstraint constraint, Candidate candidate) {
            Row row = search.problem().row(constraint);
            switch (style) {
                case EMPTY_PROMISE:
                    return Enforcement.REDUCED_DOMAIN;
                case LAZY_ROW:
                    candidate.separate(row);
                    return candidate.isLpOptimum() ? Enforcement.SEPARATED : Enforcement.SOLVE_LP;
                case PROPAGATE:
                    tighten(row);
                    return search.domain().isFailed() ? Enforcement.CUTOFF : Enforcement.REDUCED_DOMAIN;
                case LATE_CONSTRAINT:
                    search.agenda().wake(0);
                    return activated.add(constraint) ? Enforcement.ADDED_CONSTRAINT : Enforcement.INFEASIBLE;
                case LOCAL_ROWS:
                    candidate.addChild().add(row);
                    return Enforcement.BRANCHED;
                case LOCAL_CONSTRAINTS:
                    candidate.addChild().add(new Opaque(constraint, false));
                    return Enforcement.BRANCHED;
                default:
                    return Enforcement.INFEASIBLE;
            }
        }

        private void tighten(Row row) {
            for (Side side : Side.values()) {
                if (RowHandler.hasSide(row, side)) {
                    new RowScan(search).propagate(row, side, Reason.UNEXPLAINED, 0);
                }
            }
        }
    }
}
