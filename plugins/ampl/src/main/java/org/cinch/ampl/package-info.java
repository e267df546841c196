/**
 * A problem as AMPL, Pyomo or JuMP hand it to a solver, and the answer that they read back.
 *
 * <p>This package is internal: it is exported only for the command line, and may change in any release.
 */
@NullMarked
package org.cinch.ampl;

import org.jspecify.annotations.NullMarked;
