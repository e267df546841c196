/** The command line of an AMPL solver. Its files are the business of {@code org.cinch.ampl}. */
@NullMarked
package org.cinch.cli.ampl;

import org.jspecify.annotations.NullMarked;
