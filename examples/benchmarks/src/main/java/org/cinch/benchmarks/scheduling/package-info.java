/** Job shops and projects, generated, and solved by Cinch, Choco and CP-SAT. */
@NullMarked
package org.cinch.benchmarks.scheduling;

import org.jspecify.annotations.NullMarked;
