/**
 * An unfinished solve in the model's own terms: into and out of a search, and into and out of a file.
 *
 * <p>Dual reductions drop optimal solutions in favour of others, and two solves may choose differently. So a checkpoint
 * does not claim that closed nodes hold no better solution. It claims this, of the model itself: for each solution
 * better than the incumbent, with value v, some subproblem has a dual bound of at most v and holds a solution of value
 * at most v, within the global bounds.
 *
 * <ol>
 *   <li>That holds when it is written. Presolve keeps a solution at least as good, the search keeps one in an open
 *       node, and postsolve maps that to the model. Each presolved column is a variable or a {@code Form} of some, and
 *       the file bounds those, so the mapped solution lies in the subproblem.
 *   <li>Presolve keeps it true. On resuming, each form becomes a column with an equation, and each column that a
 *       subproblem bounds or has in a row is pinned, like a variable of a user's constraint. For each way to fix those,
 *       any presolver must keep a best solution, which is in the same subproblem.
 *   <li>The search keeps it true. The subproblems become open nodes, with all their bounds as decisions. A deduction
 *       keeps every solution within the cutoff. Narrowing a split keeps an equally good one in the same node, and
 *       symmetry one in a node that this search has made. Neither relies on a node of the earlier solve, so the search
 *       needs no pins, and threads may share all that they deduce.
 * </ol>
 *
 * <p>The price is that presolve can't substitute or merge pinned columns, and that saved deductions, now decisions, can
 * hide a node's symmetry. Cuts, conflicts and bases are not saved.
 */
@NullMarked
package org.cinch.checkpoint;

import org.jspecify.annotations.NullMarked;
