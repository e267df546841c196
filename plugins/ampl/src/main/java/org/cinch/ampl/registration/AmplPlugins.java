package org.cinch.ampl.registration;

import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** All plugins of this module. */
public final class AmplPlugins implements Plugin {
    /** For the service loader. */
    public AmplPlugins() {}

    @Override
    public void register(Registry registry) {
        // A reader that a user wrote before this one existed keeps its files.
        registry.reader("nlreader", "Reads AMPL's .nl, in text and in binary.", NlReader::new)
                .priority(-1);
    }
}
