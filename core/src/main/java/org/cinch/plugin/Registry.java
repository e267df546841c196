package org.cinch.plugin;

import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cinch.format.ModelReader;
import org.cinch.format.ModelWriter;
import org.cinch.lp.LpSolver;
import org.cinch.parameter.Parameter;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reformulator;
import org.cinch.search.Search;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;

/**
 * Collects plugins. Each has a unique name, a description of one sentence, and a factory that is called anew for every
 * search: restarts, sub-MIPs and threads get instances of their own. Each gets the parameters {@code NAME.enabled},
 * {@code NAME.priority} and, where it applies, {@code NAME.frequency}. If yours takes the name of a built-in plugin,
 * that one goes on as {@code builtin.NAME}.
 */
public interface Registry {
    /** Adds a constraint handler. Higher priorities adopt and enforce first; integrality has priority 0. */
    Entry handler(String name, String description, Function<Search, ConstraintHandler> factory);

    /** Adds a presolver. Those of higher priority get their turn again before one of lower priority has its own. */
    Entry presolver(String name, String description, Function<Presolving, Presolver> factory);

    /** Adds a reformulator, which restates a problem before presolve. */
    default Entry reformulator(String name, String description, Supplier<Reformulator> factory) {
        throw new UnsupportedOperationException("this registry takes no reformulators");
    }

    /** Adds a propagator. */
    Entry propagator(String name, String description, Function<Search, Propagator> factory);

    /** Adds a separator. */
    Entry separator(String name, String description, Function<Search, Separator> factory);

    /** Adds a primal heuristic, which runs {@link Timing#AFTER_LP} unless told otherwise. */
    Entry heuristic(String name, String description, Function<Search, Heuristic> factory);

    /** Adds a branching rule. The first, by priority, that does not pass decides. */
    Entry branchingRule(String name, String description, Function<Search, BranchingRule> factory);

    /** Adds a node selector. The one of highest priority is used. */
    Entry nodeSelector(String name, String description, Function<Search, NodeSelector> factory);

    /** Adds a conflict handler. All of them hear of every conflict. */
    Entry conflictHandler(String name, String description, Function<Search, ConflictHandler> factory);

    /** Adds a pricer. Each is asked only if those of higher priority have added no column. */
    Entry pricer(String name, String description, Function<Search, Pricer> factory);

    /** Adds a relaxator. */
    Entry relaxator(String name, String description, Function<Search, Relaxator> factory);

    /** Adds a column to the table of progress. */
    Entry displayColumn(String name, String description, Function<Search, DisplayColumn> factory);

    /** Adds a message handler. Its factory is called once per solve. */
    Entry messageHandler(String name, String description, Supplier<MessageHandler> factory);

    /** Adds a listener to some kinds of event. */
    Entry listener(String name, String description, Set<EventKind> kinds, Function<Search, Listener> factory);

    /** Adds an LP solver. The one of highest priority is used. */
    Entry lpSolver(String name, String description, Supplier<LpSolver> factory);

    /** Adds a way to start the first LP of a search. The one of highest priority is used. */
    default Entry lpStarter(String name, String description, Supplier<LpStarter> factory) {
        throw new UnsupportedOperationException("this registry takes no LP starters");
    }

    /** Adds a reviewer of the results of LPs. The one of highest priority is used. */
    default Entry lpReviewer(String name, String description, Supplier<LpReviewer> factory) {
        throw new UnsupportedOperationException("this registry takes no LP reviewers");
    }

    /** Adds a reader of model files. For one extension, the highest priority wins. */
    Entry reader(String name, String description, Supplier<ModelReader> factory);

    /** Adds a writer of model files. For one extension, the highest priority wins. */
    Entry writer(String name, String description, Supplier<ModelWriter> factory);

    /** Adds a command to the interactive shell. The shell's own commands keep their names. */
    Entry shellCommand(String name, String description, Supplier<ShellCommand> factory);

    /** A registered plugin, whose defaults can be changed. */
    interface Entry {
        /** Higher priorities run first. The default is 0. */
        Entry priority(int priority);

        /**
         * Runs at every n-th depth; 0 means only at the root, and -1 never. The default is 1. For a handler this
         * governs separation, and event-driven propagation is never held back.
         */
        Entry frequency(int frequency);

        /** When a heuristic runs within a node. */
        Entry timing(Timing first, Timing... others);

        /** Leaves the plugin off unless {@code NAME.enabled} is set. */
        Entry disabled();

        /** Says that two instances can't be at work at once. While it is enabled, a solve uses one thread. */
        Entry singleThreaded();

        /**
         * Keeps the plugin to {@linkplain org.cinch.problem.Problem#isRigorous() rigorous} searches. Those run no
         * propagator or relaxator without this mark.
         */
        Entry rigorous();

        /** Shows a reformulator every problem. Otherwise it sees only those with a constraint that is not linear. */
        default Entry includingLinear() {
            throw new UnsupportedOperationException("this registry takes no reformulators");
        }

        /**
         * Makes the plugin only for the problems that have a constraint of one of some classes, so that it costs the
         * others nothing. It applies to each kind that is made from a {@link Search}, and to reformulators and
         * presolvers, for which the problem counts as it was before the first of their kind ran.
         */
        default Entry onlyFor(Class<?>... constraintClasses) {
            return this;
        }

        /** Declares parameters that the plugin reads. */
        Entry parameters(Parameter<?>... parameters);
    }
}
