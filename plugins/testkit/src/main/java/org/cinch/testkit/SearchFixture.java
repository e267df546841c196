package org.cinch.testkit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cinch.Solver;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.result.SolveException;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Loads an example into a real search, with no presolve and no LP, and pauses at its root. The plugin's handlers are
 * given stand-ins that note their deductions and LP rows, and pass everything on.
 */
final class SearchFixture {
    final Example example;
    final List<Deduction> deductions = new ArrayList<>();
    final List<Row> relaxation = new ArrayList<>();
    private final List<ConstraintHandler> handlers = new ArrayList<>();
    private int adopted;

    private SearchFixture(Example example) {
        this.example = example;
    }

    /** Runs a check at the root. It is skipped if the first propagation has rightly found that there is no solution. */
    static void inspect(Example example, Plugin plugin, BiConsumer<SearchFixture, Search> check) {
        SearchFixture fixture = new SearchFixture(example);
        List<Search> reached = new ArrayList<>();
        try {
            Solver.bare()
                    .plugin(registry -> plugin.register(fixture.watching(registry)))
                    .plugin(registry -> registry.heuristic("testkit", "Runs a check.", search -> timing -> {
                                reached.add(search);
                                check.accept(fixture, search);
                            })
                            .timing(Timing.BEFORE_LP))
                    .set(Parameters.PRESOLVE, false)
                    .set(Parameters.NODE_LIMIT, 1L)
                    .solve(example.given);
        } catch (SolveException fault) {
            throw fault.getCause() instanceof Violation violation ? violation : fault;
        }
        example.requireOfSolutions(
                solution -> reached.isEmpty(), solution -> false, () -> "propagation fails at the root");
    }

    /** The handlers that have adopted the constraint, or a part of its reformulation. */
    List<ConstraintHandler> handlers() {
        return handlers;
    }

    /** Whether the handlers have left nothing to the constraints' own methods. */
    boolean isAllAdopted(Problem problem) {
        return adopted == problem.rows().size() + problem.constraints().size();
    }

    Region region(Domain domain) {
        return Region.of(example.model, domain);
    }

    /** Lets handlers and propagators in, watched, and switches off all else that the example does not need. */
    private Registry watching(Registry registry) {
        return proxy(Registry.class, (method, arguments) -> {
            boolean deduces =
                    method.getName().equals("handler") || method.getName().equals("propagator");
            if (deduces) {
                Function<?, ?> factory = (Function<?, ?>) arguments[2];
                arguments[2] = (Function<Search, Object>) search -> watching(create(factory, watching(search)));
            }
            Registry.Entry entry = register(method, registry, arguments);
            return deduces || (example.isRestated() && method.getName().equals("reformulator"))
                    ? entry
                    : entry.disabled();
        });
    }

    @SuppressWarnings("unchecked") // Every plugin factory takes a Search.
    private static Object create(Function<?, ?> factory, Search search) {
        return ((Function<Search, ?>) factory).apply(search);
    }

    private Object watching(Object plugin) {
        if (!(plugin instanceof ConstraintHandler real)) {
            return plugin;
        }
        return proxy(ConstraintHandler.class, (method, arguments) -> {
            Object result = invoke(method, real, arguments);
            if (method.getName().equals("adopt") && Boolean.TRUE.equals(result)) {
                adopted++;
                if (!handlers.contains(real)) {
                    handlers.add(real);
                }
            }
            return result;
        });
    }

    private Search watching(Search search) {
        Domain domain = proxy(Domain.class, (method, arguments) -> {
            note(search.domain(), method.getName(), arguments);
            return invoke(method, search.domain(), arguments);
        });
        Relaxation lp = proxy(Relaxation.class, (method, arguments) -> {
            if (method.getName().equals("add")) {
                relaxation.add((Row) arguments[0]);
            }
            return invoke(method, search.relaxation(), arguments);
        });
        return proxy(Search.class, (method, arguments) -> switch (method.getName()) {
            case "domain" -> domain;
            case "relaxation" -> lp;
            default -> invoke(method, search, arguments);
        });
    }

    private void note(Domain domain, String call, Object[] arguments) {
        if (call.equals("fail") && !domain.isFailed()) {
            deductions.add(new Deduction(example, region(domain), null, (Reason) arguments[0], (int) arguments[1]));
        } else if (call.equals("tighten") && !domain.isFailed()) {
            BoundChange bound = new BoundChange((int) arguments[0], (Side) arguments[1], (double) arguments[2]);
            if (!bound.holdsIn(domain)) {
                deductions.add(
                        new Deduction(example, region(domain), bound, (Reason) arguments[3], (int) arguments[4]));
            }
        }
    }

    static Registry.Entry register(Method method, Registry registry, Object[] arguments) {
        return (Registry.Entry) Objects.requireNonNull(invoke(method, registry, arguments));
    }

    static <T> T proxy(Class<T> type, BiFunction<Method, Object[], @Nullable Object> calls) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> calls.apply(method, arguments == null ? new Object[0] : arguments)));
    }

    private static @Nullable Object invoke(Method method, Object target, Object[] arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause() instanceof RuntimeException fault
                    ? fault
                    : new IllegalStateException(thrown.getCause());
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(impossible.getMessage(), impossible);
        }
    }
}
