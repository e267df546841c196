/** The branch-and-bound tree: nodes, the queue of open ones, and the path to the current one. */
@NullMarked
package org.cinch.tree;

import org.jspecify.annotations.NullMarked;
