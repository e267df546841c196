package org.cinch.engine;

import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/** The search of one presolved problem, up to its end or a restart: by one thread, or by many. */
public interface TreeSearch {
    /** Searches, and says why it ended; never {@link Ending#BRANCHED}. */
    Ending run();

    /** The bound that has been proved. It holds even if an error has broken the search off. */
    double bound();

    /** The limit that has been reached, if any. */
    @Nullable
    Status limit();

    /** The loop of the thread that had the root, from which a restart goes on once the search has ended. */
    BranchAndBound leader();
}
