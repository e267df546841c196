/** Reductions in exact arithmetic. Each follows from the rows and integrality, since VIPR can certify no other. */
@NullMarked
package org.cinch.exact.presolve;

import org.jspecify.annotations.NullMarked;
