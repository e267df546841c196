package org.cinch.trust;

import org.cinch.lp.LpStatus;
import org.cinch.relaxation.LazySolution;
import org.cinch.relaxation.LpCertifier;

/** A probe's LP is solved without pricing, so it proves nothing, and is at best an estimate. */
final class UnpricedProbes implements LpCertifier {
    @Override
    public void certifyProbe(LazySolution solution) {
        boolean finite = Double.isFinite(solution.objective());
        solution.reset(
                finite ? LpStatus.LIMIT : LpStatus.FAILED, finite ? solution.objective() : Double.NEGATIVE_INFINITY);
    }
}
