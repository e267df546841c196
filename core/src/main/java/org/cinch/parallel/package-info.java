/** Workers that share one tree: the coordinator's rounds of orders and reports, and a pool of threads. */
@NullMarked
package org.cinch.parallel;

import org.jspecify.annotations.NullMarked;
