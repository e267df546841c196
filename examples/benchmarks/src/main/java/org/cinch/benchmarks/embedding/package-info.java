/** What a program pays that calls a solver in a loop: for re-solves, for small solves and for building models. */
@NullMarked
package org.cinch.benchmarks.embedding;

import org.jspecify.annotations.NullMarked;
