package org.cinch.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cinch.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/** Variables, constraints and an objective. Solving never changes a model, and it can't be edited during a solve. */
public final class Model {
    private final String name;
    private final List<Variable> variables = new ArrayList<>();
    private final VariableNames variablesByName = new VariableNames();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<@Nullable String> constraintNames = new ArrayList<>();
    private final Map<String, String> suggestions = new HashMap<>();
    private final Definitions definitions = new Definitions();
    private final AtomicInteger freezes = new AtomicInteger();
    private final AtomicLong solves = new AtomicLong();
    private final List<LaterObjective> laterObjectives = new ArrayList<>();
    private int created;

    /** Whether a constraint other than a linear one has ever been added. */
    private boolean hasOthers;

    private EditableExpression objective = new EditableExpression(LinearExpression.sum());
    private @Nullable QuadraticExpression quadraticObjective;
    private Sense sense = Sense.MINIMIZE;
    private @Nullable Legend legend;
    private boolean rounded;

    /** An empty model that minimises zero. */
    public Model(String name) {
        this.name = Objects.requireNonNull(name);
    }

    /** Adds a variable that takes any value between its bounds. A magnitude of 1e20 or more is infinite. */
    public Variable continuous(String variableName, double lower, double upper) {
        return addVariable(variableName, false, lower, upper, null);
    }

    /** Adds a variable that takes whole values between its bounds. */
    public Variable integer(String variableName, double lower, double upper) {
        return addVariable(variableName, true, lower, upper, null);
    }

    /** Adds a variable that is 0 or 1. */
    public Variable binary(String variableName) {
        return integer(variableName, 0, 1);
    }

    /** Adds a continuous variable as a column: with its cost, and its coefficients in rows that the model has. */
    public Variable continuous(
            String variableName,
            double lower,
            double upper,
            double cost,
            Map<LinearConstraint, ? extends Number> rows) {
        return new NewColumn(cost, rows).addTo(this, variableName, false, lower, upper);
    }

    /** Adds an integer variable as a column: with its cost, and its coefficients in rows that the model has. */
    public Variable integer(
            String variableName,
            double lower,
            double upper,
            double cost,
            Map<LinearConstraint, ? extends Number> rows) {
        return new NewColumn(cost, rows).addTo(this, variableName, true, lower, upper);
    }

    /** Adds a continuous variable that is named {@code _x} followed by a number. */
    public Variable continuous(double lower, double upper) {
        return addUnnamed(false, lower, upper);
    }

    /** Adds an integer variable that is named {@code _x} followed by a number. */
    public Variable integer(double lower, double upper) {
        return addUnnamed(true, lower, upper);
    }

    /** Adds a binary variable that is named {@code _x} followed by a number. */
    public Variable binary() {
        return integer(0, 1);
    }

    /** Begins an array or a keyed family of variables. */
    public Family family(String familyName) {
        return new Family(this, familyName, false, 0, Double.POSITIVE_INFINITY);
    }

    /**
     * Adds a free continuous variable that stands for something, such as a nonlinear objective. The constraint that
     * defines it has its name, and is in the model only while the variable is in use: in the objective, in another
     * constraint, or by a bound. At other times the variable's value means nothing.
     */
    public Variable define(String variableName, Function<Variable, Constraint> definition) {
        Variable variable = newVariable(variableName, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Constraint constraint = definition.apply(variable);
        constraint.variables().forEach(this::requireOwn);
        if (variable.index() != variables.size()) {
            throw new IllegalStateException("the definition of '" + variableName + "' may not add variables");
        }
        hasOthers = true;
        definitions.put(register(variable, null), constraint);
        return variable;
    }

    /** Adds a constraint, named {@code c} followed by its position, and returns it. */
    public <C extends Constraint> C add(C constraint) {
        return addConstraint(null, constraint);
    }

    /** Adds a named constraint and returns it. */
    public <C extends Constraint> C add(String constraintName, C constraint) {
        return addConstraint(Objects.requireNonNull(constraintName), constraint);
    }

    /** Removes a constraint. Unnamed constraints after it move up, and their names with them. */
    public void remove(Constraint constraint) {
        requireEditable();
        int position = constraints.indexOf(constraint);
        if (!definitions.forget(constraint) && position < 0) {
            throw new IllegalArgumentException("model '" + name + "' has no constraint " + constraint);
        }
        if (position >= 0) {
            removeAt(position);
        }
        updateDefinitions();
    }

    /**
     * Removes variables with their terms in the rows and objectives, in one pass over the model. A defined variable
     * takes its definition along.
     *
     * @throws IllegalArgumentException if one is in a constraint that is not linear, or in a definition that stays
     */
    public void removeVariables(Collection<Variable> removed) {
        requireEditable();
        removed.forEach(this::requireOwn);
        Set<Variable> doomed = new HashSet<>(removed);
        List<Constraint> ownDefinitions = removed.stream()
                .map(definitions::of)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        requireRemovable(doomed, ownDefinitions);
        ownDefinitions.forEach(this::remove);
        for (Constraint constraint : constraints) {
            if (constraint instanceof LinearConstraint row) {
                row.terms.drop(doomed::contains);
            }
        }
        objective.drop(doomed::contains);
        laterObjectives.replaceAll(later -> {
            EditableExpression rest = new EditableExpression(later.expression());
            rest.drop(doomed::contains);
            return new LaterObjective(later.sense(), rest.get(), later.absoluteLoss(), later.relativeLoss());
        });
        variables.removeIf(doomed::contains);
        for (Variable variable : doomed) {
            variablesByName.remove(variable);
            variable.index = -1;
        }
        for (int index = 0; index < variables.size(); index++) {
            variables.get(index).index = index;
        }
        updateDefinitions();
    }

    /** Sets the objective, with its constant, to be minimised. */
    public void minimize(LinearExpression expression) {
        optimize(Sense.MINIMIZE, expression);
    }

    /** Sets the objective, with its constant, to be maximised. */
    public void maximize(LinearExpression expression) {
        optimize(Sense.MAXIMIZE, expression);
    }

    /** Sets the objective and its direction, and drops any later objectives. */
    public void optimize(Sense direction, LinearExpression expression) {
        requireEditable();
        requireOwn(expression);
        sense = Objects.requireNonNull(direction);
        quadraticObjective = expression.equals(objective()) ? quadraticObjective : null;
        objective = new EditableExpression(expression);
        laterObjectives.clear();
        updateDefinitions();
    }

    /** Sets a quadratic objective to be minimised. See {@link #optimize(Sense, QuadraticExpression)}. */
    public void minimize(QuadraticExpression expression) {
        optimize(Sense.MINIMIZE, expression);
    }

    /** Sets a quadratic objective to be maximised. See {@link #optimize(Sense, QuadraticExpression)}. */
    public void maximize(QuadraticExpression expression) {
        optimize(Sense.MAXIMIZE, expression);
    }

    /**
     * Sets a quadratic objective and its direction. If it has products, the model {@linkplain #define defines} a
     * variable for its value, which is then all of {@link #objective()}. That is named {@code objective}, with
     * underscores added if the name is taken.
     */
    public void optimize(Sense direction, QuadraticExpression expression) {
        if (expression.size() == 0) {
            optimize(direction, expression.linear());
            return;
        }
        Variable value = define(
                variablesByName.unused("objective"),
                variable -> expression.minus(LinearExpression.term(1, variable)).equalTo(0));
        optimize(direction, LinearExpression.term(1, value));
        quadraticObjective = expression;
    }

    /** Adds an objective to be minimised among the solutions that are best for all so far. */
    public void thenMinimize(LinearExpression expression) {
        thenOptimize(new LaterObjective(Sense.MINIMIZE, expression, 0, 0));
    }

    /** Adds an objective to be maximised among the solutions that are best for all so far. */
    public void thenMaximize(LinearExpression expression) {
        thenOptimize(new LaterObjective(Sense.MAXIMIZE, expression, 0, 0));
    }

    /** Adds an objective of lower priority than all so far, for which the last of those may give something up. */
    public void thenOptimize(LaterObjective later) {
        requireEditable();
        requireOwn(later.expression());
        laterObjectives.add(later);
        updateDefinitions();
    }

    /**
     * Changes a parameter's default for this model. A solver's own value or emphasis goes first, and a solver
     * without that parameter warns.
     */
    public void suggest(String parameter, String value) {
        requireEditable();
        suggestions.put(Objects.requireNonNull(parameter), Objects.requireNonNull(value));
    }

    /** The suggested defaults, by the parameters' names. */
    public Map<String, String> suggestions() {
        return Collections.unmodifiableMap(suggestions);
    }

    /** Says how to word the outcome for someone who knows only the problem that this model stands for. */
    public void setLegend(Legend newLegend) {
        requireEditable();
        legend = Objects.requireNonNull(newLegend);
    }

    /** The way to word the outcome, if the model has one. */
    public Optional<Legend> legend() {
        return Optional.ofNullable(legend);
    }

    /** Notes that a reader may have rounded a file's numbers, so that no exact answer would be about that file. */
    public void markRounded() {
        requireEditable();
        rounded = true;
    }

    /** Whether the model has been {@linkplain #markRounded marked as rounded}. */
    public boolean isRounded() {
        return rounded;
    }

    /** The model's name. */
    public String name() {
        return name;
    }

    /** The variables, in the order of their creation. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** The variable of that name, if there is one. */
    public Optional<Variable> variable(String variableName) {
        return Optional.ofNullable(variablesByName.get(variableName));
    }

    /** The constraints, in the order in which they were added. */
    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** The name of the constraint at a position in {@link #constraints()}. */
    public String constraintName(int position) {
        String given = constraintNames.get(position);
        return given != null ? given : "c" + position;
    }

    /** The objective. */
    public LinearExpression objective() {
        return objective.get();
    }

    /** The objectives after the first, by falling priority. */
    public List<LaterObjective> laterObjectives() {
        return Collections.unmodifiableList(laterObjectives);
    }

    /** What the variable of the {@link #objective()} stands for, if the objective was given with products. */
    public Optional<QuadraticExpression> quadraticObjective() {
        return Optional.ofNullable(quadraticObjective)
                .filter(given -> objective().size() == 1
                        && definitions.defines(objective().variable(0)));
    }

    /** The direction of optimisation. */
    public Sense sense() {
        return sense;
    }

    /** Runs an action, such as a solve, during which any attempt to edit the model throws. */
    public <T> T whileFrozen(Supplier<T> action) {
        synchronized (solves) {
            if (freezes.getAndIncrement() == 0) {
                solves.incrementAndGet();
            }
        }
        try {
            return action.get();
        } finally {
            freezes.decrementAndGet();
        }
    }

    private Variable addUnnamed(boolean integer, double lower, double upper) {
        return addVariable(variablesByName.unused(VariableNames.UNNAMED + created), integer, lower, upper, this);
    }

    /** See {@link VariableNames#add} for the series. */
    Variable addVariable(String variableName, boolean integer, double lower, double upper, @Nullable Object series) {
        return register(newVariable(variableName, integer, lower, upper), series);
    }

    private Variable newVariable(String variableName, boolean integer, double lower, double upper) {
        return new Variable(this, created, Objects.requireNonNull(variableName), integer, lower, upper);
    }

    private Variable register(Variable variable, @Nullable Object series) {
        if (!variablesByName.add(variable, series)) {
            throw new IllegalArgumentException("model '" + name + "' already has a variable '" + variable + "'");
        }
        variables.add(variable);
        created++;
        return variable;
    }

    private <C extends Constraint> C addConstraint(@Nullable String constraintName, C constraint) {
        requireEditable();
        if (constraint instanceof LinearConstraint row) {
            requireOwn(row.terms());
            row.addedTo(this);
        } else {
            constraint.variables().forEach(this::requireOwn);
            hasOthers = true;
        }
        constraints.add(constraint);
        constraintNames.add(constraintName);
        if (definitions.isWokenBy(constraint)) {
            updateDefinitions();
        }
        return constraint;
    }

    private void removeAt(int position) {
        constraints.remove(position);
        constraintNames.remove(position);
    }

    private void updateDefinitions() {
        definitions.update(objective(), laterObjectives, constraints).forEach((variable, definition) -> {
            int position = constraints.indexOf(definition);
            if (position >= 0) {
                removeAt(position);
            } else {
                constraints.add(definition);
                constraintNames.add(variable.name());
            }
        });
    }

    private void requireRemovable(Set<Variable> doomed, List<Constraint> ownDefinitions) {
        definitions.needing(doomed).ifPresent(defined -> {
            throw new IllegalArgumentException(
                    "the definition of '" + defined + "' has a variable that is to be removed: remove both together");
        });
        for (int position = 0; position < constraints.size(); position++) {
            Constraint constraint = constraints.get(position);
            if (!(constraint instanceof LinearConstraint)
                    && !Collections.disjoint(doomed, constraint.variables())
                    && !ownDefinitions.contains(constraint)) {
                throw new IllegalArgumentException("constraint '" + constraintName(position)
                        + "' is not linear, and has a variable that is to be removed: remove the constraint first");
            }
        }
    }

    void requireOnlyInRows(Variable variable) {
        for (int position = 0; hasOthers && position < constraints.size(); position++) {
            Constraint constraint = constraints.get(position);
            boolean isRow = constraint instanceof LinearConstraint
                    || constraint instanceof QuadraticConstraint
                    || constraint instanceof ModifiableRow;
            if (!isRow && constraint.variables().contains(variable)) {
                throw new IllegalStateException(
                        "constraint '" + constraintName(position) + "' may need '" + variable + "' to be an integer");
            }
        }
    }

    void setCost(Variable variable, double cost) {
        requireEditable();
        requireOwn(variable);
        requireLinearObjective();
        objective.set(variable, cost);
        quadraticObjective = null;
        useChanged(variable);
    }

    void requireLinearObjective() {
        if (quadraticObjective().isPresent()) {
            throw new IllegalStateException("the objective of model '" + name + "' is quadratic: set it as a whole");
        }
    }

    void useChanged(Variable variable) {
        if (definitions.defines(variable)) {
            updateDefinitions();
        }
    }

    /** A number that solves share if they overlap in time, or 0 if none is running. */
    long currentSolve() {
        return freezes.get() > 0 ? solves.get() : 0;
    }

    /** An expression's variables all belong to one model, so the first tells unless some have been removed. */
    private void requireOwn(LinearExpression expression) {
        int checked = variables.size() < created ? expression.size() : Math.min(1, expression.size());
        for (int position = 0; position < checked; position++) {
            requireOwn(expression.variable(position));
        }
    }

    void requireEditable() {
        if (freezes.get() > 0) {
            throw new IllegalStateException("model '" + name + "' can't be changed while it is being solved");
        }
    }

    void requireOwn(Variable variable) {
        requireMadeHere(variable);
        if (variable.index < 0) {
            throw new IllegalArgumentException(
                    "variable '" + variable + "' has been removed from model '" + name + "'");
        }
    }

    void requireMadeHere(Variable variable) {
        if (!equals(variable.model())) {
            throw new IllegalArgumentException("variable '" + variable + "' belongs to another model, '"
                    + variable.model().name + "', not to '" + name + "'");
        }
    }

    static double widened(double bound) {
        return Math.abs(bound) >= Tolerances.INFINITE_BOUND ? bound * Double.POSITIVE_INFINITY : bound;
    }
}
