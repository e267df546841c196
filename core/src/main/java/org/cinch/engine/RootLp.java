package org.cinch.engine;

import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.relaxation.WarmStart;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/**
 * The root's LP as one thread has it, from which another starts its search of the same problem.
 *
 * @param bounds the global bounds that are tighter than the problem's, also those of continuous variables
 * @param cuts the pooled cuts
 * @param basis the basis with its tight cuts; null if no LP has been solved
 */
public record RootLp(
        List<BoundChange> bounds, List<Row> cuts, @Nullable WarmStart basis) {}
