package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixRow;
import org.eclipse.collections.api.list.primitive.IntList;

/**
 * An output literal that is the conjunction of input literals; with negations that covers disjunctions too.
 *
 * @param clause the row that makes the output true when all inputs are
 * @param enforced whether the converse holds in every solution, and not only in some optimal one
 */
record Gate(int output, IntList inputs, MatrixRow clause, boolean enforced) {}
