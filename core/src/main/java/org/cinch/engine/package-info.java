/**
 * One branch-and-bound search on one presolved problem. Start reading at {@link org.cinch.engine.BranchAndBound}, then
 * {@code NodeSolver}.
 */
@NullMarked
package org.cinch.engine;

import org.jspecify.annotations.NullMarked;
