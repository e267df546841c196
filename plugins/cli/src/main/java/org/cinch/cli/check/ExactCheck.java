package org.cinch.cli.check;

import static org.cinch.format.Diagnostic.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cinch.format.StatedSolution;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.constraint.SemiContinuous;
import org.cinch.mip.constraint.Sos;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;

/**
 * Measures a solution against a model. Each of the model's numbers counts as the short decimal that reads as it, so
 * 0.1 + 0.2 is 0.3. Integers are rounded first, or a switch at 1e-9 could open a big-M row.
 */
public final class ExactCheck implements Assignment {
    /** Values that were doubles can't meet a row more exactly than its terms' size allows. As in the solver. */
    private static final BigDecimal SHARE_OF_TERMS = new BigDecimal("1e-7");

    private final BigDecimal tolerance;
    private final List<BigDecimal> values = new ArrayList<>();
    private final List<ExactViolation> violations = new ArrayList<>();
    private final BigDecimal objective;

    /** Makes the whole check. */
    public ExactCheck(Model model, StatedSolution solution, double tolerance) {
        this.tolerance = BigDecimal.valueOf(tolerance);
        for (Variable variable : model.variables()) {
            values.add(checkedValue(variable, solution.value(variable)));
        }
        for (int position = 0; position < model.constraints().size(); position++) {
            check(model.constraintName(position), model.constraints().get(position));
        }
        objective = terms(model.objective()).stream()
                .reduce(BigDecimal.valueOf(model.objective().constant()), BigDecimal::add);
        solution.objective().ifPresent(this::checkObjective);
        violations.sort(Comparator.comparing(ExactViolation::tolerated)
                .thenComparing(violation -> violation.amount().isPresent())
                .thenComparing(violation -> violation.amount().orElse(BigDecimal.ZERO), Comparator.reverseOrder()));
    }

    /** The objective value that the solution really has. */
    public BigDecimal objective() {
        return objective;
    }

    /** All that is not met exactly, the worst first. */
    public List<ExactViolation> violations() {
        return violations;
    }

    @Override
    public double value(Variable variable) {
        return exact(variable).doubleValue();
    }

    @Override
    public Tolerances tolerances() {
        return new Tolerances(tolerance.doubleValue(), tolerance.doubleValue());
    }

    private BigDecimal checkedValue(Variable variable, BigDecimal stated) {
        String name = quote(variable.name());
        BigDecimal value = variable.isInteger() ? stated.setScale(0, RoundingMode.HALF_EVEN) : stated;
        note("integrality of " + name, stated.subtract(value).abs(), BigDecimal.ONE);
        checkSides("bound of " + name, List.of(value), variable.lower(), variable.upper());
        return value;
    }

    private void check(String name, Constraint constraint) {
        if (constraint instanceof LinearConstraint row) {
            checkSides("side of row " + quote(name), terms(row.terms()), row.lower(), row.upper());
        } else if (constraint instanceof Indicator indicator) {
            LinearConstraint row = indicator.implied();
            if ((exact(indicator.binary()).signum() > 0) == indicator.value()) {
                checkSides("side of indicator " + quote(name), terms(row.terms()), row.lower(), row.upper());
            }
        } else if (constraint instanceof Sos set) {
            note("special ordered set " + quote(name), largestStray(set), BigDecimal.ONE);
        } else if (constraint instanceof SemiContinuous interval) {
            checkInterval("semi-continuity of " + quote(interval.variable().name()), interval);
        } else if (!constraint.isSatisfied(this)) {
            String kind = constraint.getClass().getSimpleName();
            violations.add(
                    new ExactViolation("constraint " + quote(name) + " (" + kind + ")", Optional.empty(), false));
        }
    }

    /** The largest magnitude that has to be zero, if the best place or pair of places is left free. */
    private BigDecimal largestStray(Sos set) {
        List<BigDecimal> sizes =
                set.variables().stream().map(member -> exact(member).abs()).toList();
        if (sizes.size() <= set.type()) {
            return BigDecimal.ZERO;
        }
        // Only free places that include the largest member can do better than its size.
        int largest = sizes.indexOf(Collections.max(sizes));
        return IntStream.rangeClosed(largest - set.type() + 1, largest)
                .mapToObj(first -> IntStream.range(0, sizes.size())
                        .filter(place -> place < first || place >= first + set.type())
                        .mapToObj(sizes::get)
                        .reduce(BigDecimal.ZERO, BigDecimal::max))
                .reduce(sizes.get(largest), BigDecimal::min);
    }

    /** The distance is to zero or to the interval, whichever is nearer. */
    private void checkInterval(String subject, SemiContinuous interval) {
        BigDecimal value = exact(interval.variable());
        BigDecimal size = value.abs();
        BigDecimal outside = excess(value.negate(), -interval.lower(), size).max(excess(value, interval.upper(), size));
        note(subject, outside.min(size), scale(size));
    }

    /** How far a value is above a limit. If the limit is minus infinity, the given distance stands in. */
    private static BigDecimal excess(BigDecimal value, double limit, BigDecimal unreachable) {
        if (Double.isInfinite(limit)) {
            return limit > 0 ? BigDecimal.ZERO : unreachable;
        }
        return value.subtract(BigDecimal.valueOf(limit));
    }

    private static BigDecimal scale(BigDecimal magnitude) {
        return BigDecimal.ONE.add(SHARE_OF_TERMS.multiply(magnitude));
    }

    private BigDecimal exact(Variable variable) {
        return values.get(variable.index());
    }

    private void checkSides(String subject, List<BigDecimal> terms, double lower, double upper) {
        BigDecimal sum = terms.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal magnitude = terms.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal scale = scale(magnitude);
        if (Double.isFinite(lower)) {
            note("lower " + subject, BigDecimal.valueOf(lower).subtract(sum), scale);
        }
        if (Double.isFinite(upper)) {
            note("upper " + subject, sum.subtract(BigDecimal.valueOf(upper)), scale);
        }
    }

    private void checkObjective(BigDecimal stated) {
        note(
                "stated objective value",
                stated.subtract(objective).abs(),
                objective.abs().max(BigDecimal.ONE));
    }

    private List<BigDecimal> terms(LinearExpression expression) {
        List<BigDecimal> terms = new ArrayList<>();
        for (int position = 0; position < expression.size(); position++) {
            BigDecimal value = exact(expression.variable(position));
            if (value.signum() != 0) {
                terms.add(BigDecimal.valueOf(expression.coefficient(position)).multiply(value));
            }
        }
        return terms;
    }

    private void note(String subject, BigDecimal excess, BigDecimal scale) {
        if (excess.signum() > 0) {
            boolean tolerated = excess.compareTo(tolerance.multiply(scale)) <= 0;
            violations.add(new ExactViolation(subject, Optional.of(excess), tolerated));
        }
    }
}
