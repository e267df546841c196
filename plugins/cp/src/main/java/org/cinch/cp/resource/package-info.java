/**
 * Propagates the constraints on tasks. {@code Resource} lists the rules of each. A rule delays starts, and runs once
 * more with time reversed to bring ends forward. It notes a few numbers with each deduction, and finds the premises
 * only when it is asked for them.
 */
@NullMarked
package org.cinch.cp.resource;

import org.jspecify.annotations.NullMarked;
