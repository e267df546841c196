/**
 * One branch-and-bound search on one presolved problem. Start reading at {@link org.cinch.engine.BranchAndBound}, then
 * {@code NodeSolver}; {@link org.cinch.engine.Kernel} shows how the parts are put together.
 */
@NullMarked
package org.cinch.engine;

import org.jspecify.annotations.NullMarked;
