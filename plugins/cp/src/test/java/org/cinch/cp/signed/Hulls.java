package org.cinch.cp.signed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.plugin.Plugin;
import org.cinch.search.Probe;
import org.cinch.search.Workbench;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Compares propagation with the smallest box around a small model's solutions. */
public final class Hulls {
    private Hulls() {}

    /** Makes random decisions, after each of which the two must agree. Returns how many bounds have been deduced. */
    public static int compare(Model model, Plugin plugin, RandomGenerator random) {
        try (Workbench bench = Solver.bare().plugin(plugin).open(model);
                Probe probe = bench.search().probe()) {
            Domain domain = bench.search().domain();
            List<double[]> solutions = new ArrayList<>();
            enumerate(model, new double[domain.size()], 0, solutions);
            int decisions = 0;
            probe.push();
            for (int step = 0; step < 6 && domain.size() > 0; step++) {
                assertThat(probe.propagate()).isEqualTo(!solutions.isEmpty());
                if (solutions.isEmpty()) {
                    break;
                }
                for (int variable = 0; variable < domain.size(); variable++) {
                    int column = variable;
                    DoubleSummaryStatistics values = solutions.stream()
                            .mapToDouble(point -> point[column])
                            .summaryStatistics();
                    assertThat(new double[] {domain.lower(variable) + 0.0, domain.upper(variable) + 0.0})
                            .as("%s, variable %d", model.constraints(), variable)
                            .containsExactly(values.getMin() + 0.0, values.getMax() + 0.0);
                }
                int variable = random.nextInt(domain.size());
                if (!domain.isFixed(variable)) {
                    Side side = random.nextBoolean() ? Side.LOWER : Side.UPPER;
                    double value = domain.bound(variable, side) + side.sign();
                    domain.decide(variable, side, value);
                    solutions.removeIf(point -> side.sign() * (point[variable] - value) < 0);
                    decisions++;
                }
            }
            return domain.changeCount() - decisions;
        }
    }

    private static void enumerate(Model model, double[] point, int index, List<double[]> solutions) {
        if (index == point.length) {
            if (model.constraints().stream().allMatch(each -> each.isSatisfied(variable -> point[variable.index()]))) {
                solutions.add(point.clone());
            }
            return;
        }
        Variable variable = model.variables().get(index);
        for (point[index] = variable.lower(); point[index] <= variable.upper(); point[index]++) {
            enumerate(model, point, index + 1, solutions);
        }
    }
}
