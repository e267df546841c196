package org.cinch.bitvector.registration;

import org.cinch.bitvector.cell.CellPlugins;
import org.cinch.bitvector.search.SearchPlugins;
import org.cinch.bitvector.smtlib.SmtReader;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** All plugins of this module. */
public final class BitVectorPlugins implements Plugin {
    /** For the service loader. */
    public BitVectorPlugins() {}

    @Override
    public void register(Registry registry) {
        CellPlugins.register(registry);
        SearchPlugins.register(registry);
        registry.reader("smtlibreader", "Reads SMT-LIB 2 in the logic QF_BV.", SmtReader::new);
    }
}
