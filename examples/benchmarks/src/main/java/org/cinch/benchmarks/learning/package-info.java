/** Generated models on which the learning search is measured, with and without a useful LP. */
@NullMarked
package org.cinch.benchmarks.learning;

import org.jspecify.annotations.NullMarked;
