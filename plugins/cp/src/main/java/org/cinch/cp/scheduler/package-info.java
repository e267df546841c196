/**
 * What is done for a scheduling problem as a whole: the reformulation that adds precedence literals and implied
 * resources, the first schedule, and the registration of all scheduling plugins.
 */
@NullMarked
package org.cinch.cp.scheduler;

import org.jspecify.annotations.NullMarked;
