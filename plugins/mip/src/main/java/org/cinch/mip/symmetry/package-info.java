/**
 * Symmetry: permutations of the columns and rows that leave the problem as it is. {@code SymmetryGroup} finds them,
 * {@code OrbitopeFixing} uses them in presolve, and {@code NodeReductions} in the tree.
 *
 * <p>Variables of constraints that are not linear stay in place. Symmetries that complement or negate a variable are
 * not found. If the search runs out of work, a subgroup is used. Nothing is done in sub-MIPs, with pricing, or below a
 * branching on rows or constraints.
 *
 * <p>The lower part of a split <em>defers</em> to the upper; all other decisions are <em>premises</em>. Each reduction
 * enforces, for some symmetries, one condition: if the image of a solution satisfies the premises that come before a
 * deferring decision, it satisfies that decision too.
 *
 * <p>No optimum is lost. Call a solution good if its value is at most some v within the cutoff. Walk down from the
 * root, to the upper part of a split if its decisions admit a good solution, and else to any child whose decisions do.
 * When the walk enters a lower part, no good solution satisfies the premises so far and violates the new decision. An
 * image of a good solution is good, so all good solutions of a node on the walk meet the condition, and no bound there
 * excludes any. The walk thus ends in an open node, or in one that has yielded a good solution, whatever the order of
 * the nodes and the symmetries that each has used. That stays true beside the other techniques:
 *
 * <ul>
 *   <li>Conflict analysis keeps the unexplained bounds as premises, so what it learns holds off the walk too.
 *   <li>The root has no deferring decision, so global bounds and cuts survive a restart, whose tree has its own walk.
 *   <li>The group is that of the presolved problem. {@code OrbitopeFixing} is a dual reduction like any other, and
 *       moves no pinned column.
 *   <li>A subproblem keeps the marks on its deferring decisions, so the threads' nodes are one tree.
 *   <li>The walk ends in a saved subproblem, which is what a checkpoint claims. On resuming, all saved bounds are
 *       premises, and the walk starts there.
 *   <li>The children of other branchings, and narrowed ones, don't defer, and one of them keeps a good solution.
 *   <li>Each solve of a ranking is of a problem that excludes the earlier solutions, with the symmetries that are left.
 *   <li>With a debug solution, no decision defers and no orbitope is fixed. Sharing deduced bounds drops no optimum.
 * </ul>
 */
@NullMarked
package org.cinch.mip.symmetry;

import org.jspecify.annotations.NullMarked;
