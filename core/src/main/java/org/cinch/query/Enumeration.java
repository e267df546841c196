package org.cinch.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cinch.engine.Session;
import org.cinch.fault.Fault;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.plugin.Registry;
import org.cinch.plugin.ScopedHandler;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.solution.Incumbents;
import org.cinch.state.Domain;
import org.cinch.state.EventKind;
import org.eclipse.collections.api.list.primitive.ImmutableByteList;
import org.eclipse.collections.impl.list.mutable.primitive.ByteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Lists solutions in one search, by a constraint that rejects those listed so far. It locks its variables like any
 * constraint that the solver knows nothing about, so neither presolve nor symmetry handling drops a way to fix them.
 */
public final class Enumeration {
    private final Model model;
    private final Unlisted unlisted;
    private final Predicate<Solution> consumer;
    private List<Solution> first = List.of();
    private boolean isStopped;

    /** Prepares to list the solutions that differ on some variables, while the consumer returns true. */
    public Enumeration(Model model, List<Variable> distinctOn, Predicate<Solution> consumer) {
        for (Variable variable : distinctOn) {
            if (!variable.equals(model.variable(variable.name()).orElse(null)) || !variable.isInteger()) {
                throw new IllegalArgumentException("solutions can't be told apart by '" + variable
                        + "', which is not an integer variable of model '" + model.name() + "'");
            }
        }
        this.model = model;
        this.consumer = consumer;
        unlisted = new Unlisted(distinctOn.stream().distinct().toList());
    }

    /** Adds the handler that the search needs. */
    public static void register(Registry registry) {
        registry.handler("enumeration", "Excludes the solutions that have been listed.", Handler::new)
                .priority(Integer.MIN_VALUE)
                .frequency(-1);
    }

    /** The first solution, if there has been one. */
    public List<Solution> first() {
        return first;
    }

    /** Searches the model's problem. Returns the status, or null if numerical trouble has left it undecided. */
    public @Nullable Status run(Problem given, Session parent) {
        List<Constraint> constraints = new ArrayList<>(given.constraints());
        constraints.add(unlisted);
        Problem problem =
                given.toBuilder().dropObjective().setConstraints(constraints).build();
        Map<String, String> defaults = new HashMap<>(model.suggestions());
        if (model.variables().stream().allMatch(Variable::isInteger)) {
            // An LP would be solved at least once for each solution.
            defaults.putIfAbsent(Parameters.LP_FREQUENCY.name(), "-1");
        }
        Settings settings = parent.settings()
                .withDefaults(defaults)
                .with(Parameters.THREADS, 1)
                .with(Parameters.HEURISTICS, false);
        parent.monitor().meter().stopWhen(() -> isStopped);
        Session session = new Session(
                parent.catalog(),
                settings,
                parent.monitor(),
                Incumbents.wantingAll(problem, settings.tolerances(), this::list),
                null,
                parent.messages(),
                parent.subsolvers(),
                null);
        Status status = new Pipeline(problem, session).run();
        return isStopped ? Status.INTERRUPTED : status;
    }

    private void list(double[] values) {
        Solution solution =
                new Solution(model, Arrays.copyOf(values, model.variables().size()));
        first = first.isEmpty() ? List.of(solution) : first;
        unlisted.listed.add(unlisted.key(solution));
        try {
            isStopped = isStopped || !consumer.test(solution);
        } catch (RuntimeException thrown) {
            throw Fault.of("the consumer of solutions", thrown);
        }
    }

    /** Unlike other constraints it changes, but only ever to exclude more, so all that was deduced from it holds. */
    private static final class Unlisted implements Constraint {
        private static final int DIGIT_BITS = 7;
        private static final int MORE_DIGITS = 1 << DIGIT_BITS;

        private final List<Variable> variables;
        private final Set<ImmutableByteList> listed = new HashSet<>();

        Unlisted(List<Variable> variables) {
            this.variables = variables;
        }

        @Override
        public List<Variable> variables() {
            return variables;
        }

        @Override
        public boolean isSatisfied(Assignment values) {
            return !listed.contains(key(values));
        }

        /** There may be millions, so a small value takes one byte. */
        ImmutableByteList key(Assignment values) {
            ByteArrayList key = new ByteArrayList(variables.size());
            for (Variable variable : variables) {
                long value = (long) values.value(variable);
                long rest = (value << 1) ^ (value >> (Long.SIZE - 1));
                for (; rest >>> DIGIT_BITS != 0; rest >>>= DIGIT_BITS) {
                    key.add((byte) (rest | MORE_DIGITS));
                }
                key.add((byte) rest);
            }
            return key.toImmutable();
        }
    }

    private static final class Handler extends ScopedHandler<Unlisted> {
        Handler(Search search) {
            super(search, Unlisted.class);
        }

        @Override
        public void start() {
            search().events().subscribe(EventKind.INCUMBENT, (event, payload) -> {
                for (int index = 0; index < count(); index++) {
                    search().agenda().wake(index);
                }
                return true;
            });
        }

        @Override
        protected void propagate(int index) {
            Domain domain = search().domain();
            for (int column : scope(index)) {
                if (!domain.isFixed(column)) {
                    return;
                }
            }
            if (!constraint(index)
                    .isSatisfied(variable -> domain.lower(search().problem().column(variable)))) {
                domain.fail(this, index);
            }
        }
    }
}
