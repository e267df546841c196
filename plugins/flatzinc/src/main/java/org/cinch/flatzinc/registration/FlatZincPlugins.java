package org.cinch.flatzinc.registration;

import org.cinch.flatzinc.FlatZincReader;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** All plugins of this module. */
public final class FlatZincPlugins implements Plugin {
    /** For the service loader. */
    public FlatZincPlugins() {}

    @Override
    public void register(Registry registry) {
        // A reader that a user wrote before this one existed keeps its files.
        registry.reader("flatzincreader", "Reads FlatZinc.", () -> new FlatZincReader())
                .priority(-1);
    }
}
