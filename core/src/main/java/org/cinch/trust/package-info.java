/**
 * What a search may run, and what it may take for proof. Start at {@link org.cinch.trust.TrustPolicy}.
 *
 * <ul>
 *   <li>In a MIP, all but pricing runs. Where an LP's errors could hide a step of the objective, bounds are recomputed
 *       safely.
 *   <li>A plain LP gets no propagation, cutoff or cuts, which would falsify its duals.
 *   <li>With modifiable rows there are no cuts, conflicts or heuristic plugins, which need not hold for the columns to
 *       come.
 *   <li>A rigorous search has no presolve, LP, cuts or conflicts. It prunes at a gap, and never for being narrow.
 *   <li>Under a prover, the other plugins may only guide. Its sub-MIPs are ordinary searches.
 * </ul>
 *
 * <p>The domain's tolerances only ever weaken a bound, so they are the same in every search.
 */
@NullMarked
package org.cinch.trust;

import org.jspecify.annotations.NullMarked;
