package org.cinch.search;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Settings;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.state.Agenda;
import org.cinch.state.Domain;
import org.cinch.state.Events;
import org.cinch.state.Reversibles;

/**
 * One plugin's access to one branch-and-bound search. Every restart and sub-MIP is a new search on a new problem, with
 * new plugin instances, so a plugin may size its arrays once and keep the parts that it needs in final fields.
 * Variables are the problem's column indices.
 */
public interface Search {
    /** The presolved problem. */
    Problem problem();

    /** The parameter values. */
    Settings settings();

    /** The numerical tolerances. */
    Tolerances tolerances();

    /** The locks of the problem's variables. */
    Locks locks();

    /** The current bounds. */
    Domain domain();

    /** Subscriptions to events. */
    Events events();

    /** State that backtracking restores. */
    Reversibles reversibles();

    /** What this plugin, if it propagates, has left to do. */
    Agenda agenda();

    /** The branch-and-bound tree. */
    Tree tree();

    /**
     * The names of the enabled branching rule and node selector of highest priority, as far as there are any. A plugin
     * that would search in the tree's place can tell by them whether the user has chosen others.
     */
    default List<String> treeStrategies() {
        return List.of();
    }

    /** The LP relaxation. */
    Relaxation relaxation();

    /** The solutions found, and the place to submit more. */
    Solutions solutions();

    /** What branching on each variable has achieved. */
    History history();

    /** Sets of binary literals of which at most one is true. */
    Cliques cliques();

    /** Bounds that follow from the value of a binary variable. */
    Implications implications();

    /** The work done, in all and by this plugin. */
    Effort effort();

    /** The way to the message handlers. */
    Messages messages();

    /** This plugin's own stream of random numbers, which the seed determines. */
    RandomGenerator random();

    /**
     * Starts exploring below the current node.
     *
     * @throws IllegalStateException during loading, propagation or another probe
     */
    Probe probe();

    /** Starts a copy of the problem with the current global bounds, to be changed into a sub-MIP. */
    Problem.Builder copyProblem();

    /** Solves other problems with the same plugins. */
    Subsolver subsolver();

    /** The one object of a type that this search's plugins share. The first to ask for it makes it. */
    <T> T shared(Class<T> type, Function<Search, T> factory);
}
