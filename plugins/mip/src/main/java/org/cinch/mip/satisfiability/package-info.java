/** The formats of the satisfiability competitions: DIMACS CNF and OPB. */
@NullMarked
package org.cinch.mip.satisfiability;

import org.jspecify.annotations.NullMarked;
