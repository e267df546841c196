/** JMH benchmarks of the bounds tighteners. */
@NullMarked
package org.cinch.benchmarks;

import org.jspecify.annotations.NullMarked;
