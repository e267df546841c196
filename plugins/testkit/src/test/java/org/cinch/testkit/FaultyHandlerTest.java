package org.cinch.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.Plugin;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A handler for {@code x + gap <= y} with one fault built in at a time; the kit has to find each. */
class FaultyHandlerTest {
    private enum Fault {
        LOCK(ConstraintContract::locksAreSufficient, "not locked"),
        CHECK(ConstraintContract::checkAgreesWithTheConstraint, "disagree"),
        PROPAGATION(ConstraintContract::propagationLosesNoSolution, "propagation"),
        EXPLANATION(ConstraintContract::explanationsImplyTheirDeductions, "does not imply"),
        WEAKER_BOUND(ConstraintContract::explanationsImplyTheirDeductions, "does not imply"),
        PREMISE(ConstraintContract::explanationsImplyTheirDeductions, "did not hold"),
        STATE(ConstraintContract::stateSurvivesBacktracking, "after backtracking"),
        RELAXATION(ConstraintContract::cutsLoseNoSolution, "is not valid"),
        CUT(ConstraintContract::cutsLoseNoSolution, "is not valid"),
        BRANCHING(ConstraintContract::enforcementLosesNoSolution, "gives BRANCHED"),
        PRESOLVE(ConstraintContract::presolveLosesNoSolution, "simplifies to"),
        CUTOFF(ConstraintContract::solvesToTheOptimum, "minimising");

        private final Consumer<ConstraintContract> test;
        private final String complaint;

        Fault(Consumer<ConstraintContract> test, String complaint) {
            this.test = test;
            this.complaint = complaint;
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachTestPassesWithoutItsFaultAndFailsWithIt(Fault fault) {
        fault.test.accept(new Contract(Set.of()));

        assertThat(catchThrowable(() -> fault.test.accept(new Contract(Set.of(fault)))))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(fault.complaint)
                .hasMessageContaining("seed: ");
    }

    @Test
    void theCounterexampleIsTheSmallest() {
        assertThat(catchThrowable(new Contract(Set.of(Fault.CHECK))::checkAgreesWithTheConstraint))
                .hasMessageContaining("x in [0.0, 1.0], y in [0.0, 1.0]");
    }

    private static final class Contract extends ConstraintContract {
        private final Set<Fault> faults;

        Contract(Set<Fault> faults) {
            this.faults = faults;
        }

        @Override
        protected Constraint generate(Model model, RandomGenerator random) {
            return new Before(
                    model.integer("x", 0, random.nextInt(1, 6)),
                    model.integer("y", 0, random.nextInt(1, 6)),
                    random.nextInt(2),
                    faults);
        }

        @Override
        protected Plugin plugin() {
            return registry -> registry.handler("before", "", search -> new Handler(search, faults));
        }
    }

    private record Before(Variable x, Variable y, int gap, Set<Fault> faults) implements Constraint {
        @Override
        public List<Variable> variables() {
            return List.of(x, y);
        }

        @Override
        public boolean isSatisfied(Assignment values) {
            return values.value(x) + gap <= values.value(y);
        }

        @Override
        public Lock lock(Variable variable) {
            return variable == x || faults.contains(Fault.LOCK) ? Lock.UP : Lock.DOWN;
        }

        @Override
        public Optional<List<Constraint>> simplify(Box box) {
            boolean redundant = box.upper(x) + gap <= (faults.contains(Fault.PRESOLVE) ? box.upper(y) : box.lower(y));
            return redundant ? Optional.of(List.of()) : Optional.empty();
        }
    }

    /** Propagates only from x to y, so that enforcement has work left. */
    private static final class Handler implements ConstraintHandler, Reason {
        private final Search search;
        private final Domain domain;
        private final Set<Fault> faults;
        private int gap;
        private double highestSeen = Double.NEGATIVE_INFINITY;

        Handler(Search search, Set<Fault> faults) {
            this.search = search;
            this.domain = search.domain();
            this.faults = faults;
        }

        @Override
        public boolean adopt(Constraint constraint) {
            gap = ((Before) constraint).gap();
            search.events().subscribe(EventKind.LOWER_TIGHTENED, (event, payload) -> {
                search.agenda().wake(0);
                return true;
            });
            search.relaxation().add(row(gap + error(Fault.RELAXATION)));
            return true;
        }

        @Override
        public boolean check(double[] values) {
            return values[0] + gap + error(Fault.CHECK) <= values[1];
        }

        @Override
        public void propagate(Agenda woken) {
            if (!faults.contains(Fault.STATE) || domain.lower(0) > highestSeen) {
                highestSeen = domain.lower(0);
                domain.tighten(1, Side.LOWER, domain.lower(0) + gap + error(Fault.PROPAGATION), this, 0);
            }
        }

        @Override
        public void explain(int tag, Explanation explanation) {
            double needed = explanation.value() - gap;
            int slip = needed < explanation.bound(0, Side.LOWER) ? error(Fault.WEAKER_BOUND) : 0;
            explanation.add(0, Side.LOWER, needed - slip - error(Fault.EXPLANATION) + error(Fault.PREMISE));
        }

        @Override
        public void separate(LpSolution solution, Cuts cuts) {
            Row local = Row.of(domain.lower(0) + gap, new int[] {1}, new double[] {1}, Double.POSITIVE_INFINITY);
            if (faults.contains(Fault.CUT)) {
                cuts.add(local);
            } else {
                cuts.addLocal(local);
            }
        }

        @Override
        public Enforcement enforce(Candidate candidate) {
            if (check(candidate.values())) {
                return Enforcement.FEASIBLE;
            }
            if (faults.contains(Fault.CUTOFF)) {
                return Enforcement.CUTOFF;
            }
            double x = candidate.values()[0];
            candidate.addChild().tighten(0, Side.UPPER, x - 1);
            candidate.addChild().tighten(1, Side.LOWER, x + gap + error(Fault.BRANCHING));
            return Enforcement.BRANCHED;
        }

        private int error(Fault fault) {
            return faults.contains(fault) ? 1 : 0;
        }

        private static Row row(double distance) {
            return Row.of(distance, new int[] {0, 1}, new double[] {-1, 1}, Double.POSITIVE_INFINITY);
        }
    }
}
