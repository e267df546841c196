/** The formats of the satisfiability competitions: DIMACS CNF, OPB and WBO. */
@NullMarked
package org.cinch.mip.satisfiability;

import org.jspecify.annotations.NullMarked;
