package org.cinch.rational;

import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** Offers exact arithmetic as the reviewer of doubtful LPs. */
public final class RationalPlugin implements Plugin {
    /** For the service loader. */
    public RationalPlugin() {}

    @Override
    public void register(Registry registry) {
        registry.lpReviewer(
                "rational", "Settles the doubtful status of an LP in exact arithmetic.", ExactReviewer::new);
    }
}
