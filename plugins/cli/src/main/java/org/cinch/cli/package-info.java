/** The {@code cinch} command: its arguments, its files and its exit status. */
@NullMarked
package org.cinch.cli;

import org.jspecify.annotations.NullMarked;
