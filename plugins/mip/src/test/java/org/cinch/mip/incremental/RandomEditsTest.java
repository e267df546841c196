package org.cinch.mip.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.mip.incremental.EditedModel.assertClose;
import static org.cinch.mip.incremental.EditedModel.exactOptimum;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Duals;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Warm solves against cold ones and exact arithmetic. {@code -Dcinch.edits=100000} raises the number of re-solves. */
class RandomEditsTest {
    private static final int EDITS = Integer.getInteger("cinch.edits", 600);
    private static final int EDITS_PER_MODEL = 40;

    private final Solver solver = Solver.standard();
    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void everyAnswerIsThatOfASolveFromScratch() {
        for (int seed = 0; seed * EDITS_PER_MODEL < EDITS; seed++) {
            Random random = new Random(new Random(seed).nextLong());
            int size = seed % 10 == 7 ? 16 : random.nextInt(3, 9);
            EditedModel edited = new EditedModel(random, seed % 3 == 0, size);
            IncrementalSolver open =
                    solver.set(Parameters.PRESOLVE, seed % 4 > 0).incremental(edited.model);
            for (int step = 0; step < EDITS_PER_MODEL; step++) {
                do {
                    edited.edit();
                } while (random.nextInt(3) == 0);
                try {
                    check(edited, open, random, size < 9 && step % 8 == 0);
                } catch (AssertionError | RuntimeException failure) {
                    throw new AssertionError("seed " + seed + ", step " + step + ": " + edited.rows(), failure);
                }
            }
        }
        assertThat(seen).containsKeys("OPTIMAL", "INFEASIBLE", "UNBOUNDED", "Farkas ray", "unbounded ray", "duals");
    }

    private void check(EditedModel edited, IncrementalSolver open, Random random, boolean exactly) {
        Model model = edited.model;
        List<Variable> integers =
                model.variables().stream().filter(Variable::isInteger).toList();
        boolean relaxes = !integers.isEmpty() && random.nextInt(4) == 0;
        Result warm = relaxes ? open.solveRelaxation() : open.solve();
        integers.forEach(variable -> variable.setInteger(!relaxes));
        Result cold = solver.solve(model);

        assertThat(warm.status()).isEqualTo(cold.status());
        assertClose(warm.bound(), cold.bound());
        if (exactly) {
            assertClose(warm.bound(), exactOptimum(model));
        }
        note(warm.status().name());
        warm.best().ifPresent(best -> assertThat(edited.rows()).allMatch(row -> row.isSatisfied(best)));
        if (warm.status() == Status.OPTIMAL) {
            assertClose(warm.best().orElseThrow().objective(), cold.bound());
        }
        if (relaxes || integers.isEmpty()) {
            checkProof(edited, open, warm);
        } else {
            assertThat(open.basis()).isEmpty();
            if (warm.status() == Status.OPTIMAL && random.nextInt(4) == 0) {
                assertClose(open.solveFixed(warm.best().orElseThrow()).bound(), cold.bound());
            }
        }
        integers.forEach(variable -> variable.setInteger(true));
    }

    private void checkProof(EditedModel edited, IncrementalSolver open, Result warm) {
        if (warm.status() == Status.OPTIMAL) {
            assertClose(dualBound(edited, warm.duals().orElseThrow()), warm.bound());
            assertThat(open.farkasRay()).isEmpty();
            note("duals");
        } else if (warm.status() == Status.UNBOUNDED) {
            Rays.assertProvesUnbounded(edited.model, open.unboundedRay().orElseThrow());
            note("unbounded ray");
        } else if (edited.rows().stream().allMatch(row -> row.lower() <= row.upper())) {
            Rays.assertProvesInfeasible(edited.model, open.farkasRay().orElseThrow());
            note("Farkas ray");
        }
    }

    private static double dualBound(EditedModel edited, Duals duals) {
        Model model = edited.model;
        double sign = model.sense().sign();
        BigDecimal bound = BigDecimal.ZERO;
        for (LinearConstraint row : edited.rows()) {
            bound = bound.add(Rays.least(new BigDecimal(sign * duals.dual(row)), row.lower(), row.upper()));
        }
        for (Variable variable : model.variables()) {
            double reducedCost = model.objective().coefficient(variable);
            for (LinearConstraint row : edited.rows()) {
                reducedCost -= duals.dual(row) * row.terms().coefficient(variable);
            }
            assertClose(duals.reducedCost(variable), reducedCost);
            bound = bound.add(
                    Rays.least(new BigDecimal(sign * duals.reducedCost(variable)), variable.lower(), variable.upper()));
        }
        return sign * bound.doubleValue() + model.objective().constant();
    }

    private void note(String outcome) {
        seen.merge(outcome, 1, Integer::sum);
    }
}
