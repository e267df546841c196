/**
 * The travelling salesman problem as a full plugin: a constraint, its handler, a heuristic and a reader. Run it with
 * {@code ./cinch solve FILE.tsp --plugin examples/target/cinch-examples.jar}.
 */
@NullMarked
package org.cinch.examples.tsp;

import org.jspecify.annotations.NullMarked;
