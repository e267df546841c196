/** The solver's own view of a model: columns by index, sparse rows, and an objective to minimise. */
@NullMarked
package org.cinch.problem;

import org.jspecify.annotations.NullMarked;
