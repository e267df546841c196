package org.cinch.incremental;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;
import org.cinch.registry.Definition;
import org.cinch.result.Basis;
import org.cinch.result.Duals;
import org.cinch.result.Ranging;

/** An LP solver that follows a model's edits, and answers in the model's terms. */
public final class KeptLp {
    /** The LP works this much more exactly than solutions are checked, as in a search. */
    private static final double TOLERANCE_MARGIN = 0.1;

    private final Definition<Supplier<LpSolver>> engine;
    private final Tolerances tolerances;
    private LpSolver solver;
    private Snapshot loaded;
    private long chargedWork;
    private long countedIterations;

    /** Loads a snapshot of the model as it is now, with no basis. */
    public KeptLp(Definition<Supplier<LpSolver>> engine, Tolerances tolerances, Snapshot now) {
        this.engine = engine;
        this.tolerances = tolerances;
        loaded = now;
        solver = load(now);
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    /** Moves on to a snapshot of the model as it is now, with as much of the basis as is left. */
    public void update(Snapshot now) {
        Basis lost = new LpUpdate(new Edits(loaded, now), solver).apply() ? null : basis();
        loaded = now;
        if (lost != null) {
            solver = load(now);
            setBasis(lost);
        }
    }

    /** Gets a basis from a nearly optimal point. */
    public void startFrom(Solution point, Optional<Duals> duals, SolveMonitor monitor) {
        double[] values = loaded.variables.stream().mapToDouble(point::value).toArray();
        double[] multipliers = new double[loaded.rows.size()];
        duals.ifPresent(known -> Arrays.setAll(multipliers, row -> loaded.factor * known.dual(loaded.rows.get(row))));
        metered(monitor, () -> solver.startFrom(values, multipliers));
    }

    public LpStatus solve(SolveMonitor monitor) {
        return monitor.isStopped()
                ? LpStatus.LIMIT
                : metered(monitor, () -> solver.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE));
    }

    /** The point that the last solve has reached, if it passes the check against the model. */
    public Optional<Solution> solution(Model model) {
        double[] values = new double[loaded.costs.length];
        solver.values(values);
        for (int column = 0; column < values.length; column++) {
            values[column] =
                    (loaded.lower[column] == loaded.upper[column] ? loaded.lower[column] : values[column]) + 0.0;
        }
        return loaded.admits(values, tolerances) ? Optional.of(new Solution(model, values)) : Optional.empty();
    }

    public Duals duals(Model model) {
        double[] duals = new double[loaded.rows.size()];
        double[] reducedCosts = new double[loaded.costs.length];
        solver.duals(duals);
        solver.reducedCosts(reducedCosts);
        Arrays.setAll(duals, row -> duals[row] / loaded.factor + 0.0);
        Arrays.setAll(reducedCosts, column -> reducedCosts[column] / loaded.factor + 0.0);
        return new Duals(model, duals, reducedCosts);
    }

    public Basis basis() {
        Map<Variable, BasisStatus> variables = new LinkedHashMap<>();
        for (int column = 0; column < loaded.costs.length; column++) {
            variables.put(loaded.variables.get(column), solver.columnStatus(column));
        }
        Map<LinearConstraint, BasisStatus> rows = new LinkedHashMap<>();
        rowPlaces().forEach((row, place) -> rows.put(row, solver.rowStatus(place)));
        return new Basis(variables, rows);
    }

    public void setBasis(Basis basis) {
        BasisStatus[] columns = new BasisStatus[loaded.costs.length];
        Arrays.setAll(
                columns,
                column -> basis.variables().getOrDefault(loaded.variables.get(column), solver.columnStatus(column)));
        BasisStatus[] rows = new BasisStatus[loaded.rows.size()];
        Arrays.fill(rows, BasisStatus.BASIC);
        rowPlaces().forEach((row, place) -> rows[place] = basis.rows().getOrDefault(row, BasisStatus.BASIC));
        solver.setBasis(columns, rows);
    }

    public Map<LinearConstraint, Double> farkasRay() {
        double[] multipliers = new double[loaded.rows.size()];
        solver.farkasRay(multipliers);
        return normalized(loaded.rows, multipliers);
    }

    public Map<Variable, Double> unboundedRay() {
        double[] direction = new double[loaded.costs.length];
        solver.unboundedRay(direction);
        return normalized(loaded.variables, direction);
    }

    /** The ranges of the optimal basis, unless a limit comes first. */
    public Optional<Ranging> ranging(SolveMonitor monitor) {
        TableauRanging ranging = new TableauRanging(loaded, rowPlaces(), solver);
        return metered(monitor, () -> ranging.narrow(solver, monitor)) ? Optional.of(ranging) : Optional.empty();
    }

    private LpSolver load(Snapshot now) {
        LpSolver fresh = engine.factory().get();
        fresh.setFeasibilityTolerance(TOLERANCE_MARGIN * Math.min(tolerances.feasibility(), tolerances.integrality()));
        LpUpdate.load(now, fresh);
        chargedWork = 0;
        countedIterations = 0;
        return fresh;
    }

    /** A row that is in the model twice counts where it is not basic. */
    private Map<LinearConstraint, Integer> rowPlaces() {
        Map<LinearConstraint, Integer> places = new LinkedHashMap<>();
        for (int row = 0; row < loaded.rows.size(); row++) {
            places.merge(
                    loaded.rows.get(row),
                    row,
                    (first, second) -> solver.rowStatus(first) == BasisStatus.BASIC ? second : first);
        }
        return places;
    }

    private <T> T metered(SolveMonitor monitor, Supplier<T> step) {
        monitor.enter(monitor.counters(engine.kind(), engine.name()));
        solver.stopWhen(() -> {
            charge(monitor.meter());
            return monitor.isStopped();
        });
        T answer = step.get();
        solver.stopWhen(() -> false);
        charge(monitor.meter());
        monitor.leave();
        return answer;
    }

    private void charge(Meter meter) {
        meter.charge(solver.work() - chargedWork);
        meter.countIterations(solver.iterations() - countedIterations);
        chargedWork = solver.work();
        countedIterations = solver.iterations();
    }

    /** Scales by a power of two, which rounds nothing, to a largest magnitude from 1 up to 2. */
    private static <K> Map<K, Double> normalized(List<K> keys, double[] ray) {
        int exponent = Math.getExponent(Arrays.stream(ray).map(Math::abs).max().orElse(1));
        Map<K, Double> byKey = new LinkedHashMap<>();
        for (int index = 0; index < ray.length; index++) {
            byKey.merge(keys.get(index), Math.scalb(ray[index], -exponent) + 0.0, Double::sum);
        }
        return Collections.unmodifiableMap(byKey);
    }
}
