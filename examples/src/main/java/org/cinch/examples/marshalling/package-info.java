/**
 * Container pre-marshalling, as the worked example of bringing your own heuristic to Cinch. The heuristic is that of
 * "FRG: A Fill-and-Reduce Greedy Algorithm for the Container Pre-Marshalling Problem", called the paper here.
 *
 * <p>Read {@code Layout}, {@code Greedy} and {@code BeamSearch} for the heuristic, which knows nothing of Cinch. Then
 * read {@code ExactSearch} for the model, and {@code BeamHeuristic} for the few lines that join the two.
 */
@NullMarked
package org.cinch.examples.marshalling;

import org.jspecify.annotations.NullMarked;
