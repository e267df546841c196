/**
 * Cinch beside other solvers on a folder of models. {@link org.cinch.benchmarks.solvers.SolverBenchmark} gives each
 * solve to a runner, which keeps it in another process, records the answer, and reports the comparison.
 */
@NullMarked
package org.cinch.benchmarks.solvers;

import org.jspecify.annotations.NullMarked;
