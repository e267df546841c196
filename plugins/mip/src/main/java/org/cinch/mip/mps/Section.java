package org.cinch.mip.mps;

import org.cinch.format.InputException;

/** The meaning of the data lines under one header. */
@FunctionalInterface
interface Section {
    /** Takes in a line. A line that is refused must change nothing, since it may be tried again in another dialect. */
    void read(Fields line) throws InputException;
}
