/** Restates constraints on values as channels, clauses, rows and small constraints on shared literals. */
@NullMarked
package org.cinch.cp.encoding;

import org.jspecify.annotations.NullMarked;
