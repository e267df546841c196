/** The kinds of plugin, and the registry through which they join a solver. */
@NullMarked
package org.cinch.plugin;

import org.jspecify.annotations.NullMarked;
