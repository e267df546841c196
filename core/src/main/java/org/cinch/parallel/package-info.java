/**
 * Workers that share one tree: the coordinator's rounds of orders and reports, and a pool of threads.
 *
 * <p>Presolve runs once, and each thread gets its own domain, LP and plugins. The {@code Leader} solves the root. If
 * that takes long, each {@code Helper} races it in a tree of its own, and then joins the common tree with the root's
 * bounds, cuts and basis. A restart repeats those phases.
 *
 * <p>The threads share incumbents, global bounds of integers, the branching history and short conflicts, but neither
 * dual proofs nor the cuts of the tree. A node that moves takes along its basis and the cuts that are tight in it. One
 * that adds a constraint other than a row stays with its thread.
 */
@NullMarked
package org.cinch.parallel;

import org.jspecify.annotations.NullMarked;
