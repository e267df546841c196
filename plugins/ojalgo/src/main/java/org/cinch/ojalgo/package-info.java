/** Lets ojAlgo hand its models to Cinch. Start at {@link org.cinch.ojalgo.CinchSolver}. */
@NullMarked
package org.cinch.ojalgo;

import org.jspecify.annotations.NullMarked;
