/** The clauses that stand for tables, automata and equalities. There are too many of them for presolve and the LP. */
@NullMarked
package org.cinch.cp.clause;

import org.jspecify.annotations.NullMarked;
