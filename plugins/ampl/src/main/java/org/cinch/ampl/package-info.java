/** A problem as AMPL, Pyomo or JuMP hand it to a solver, and the answer that they read back. */
@NullMarked
package org.cinch.ampl;

import org.jspecify.annotations.NullMarked;
