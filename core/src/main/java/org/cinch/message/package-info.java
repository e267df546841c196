/** Messages from the kernel and the plugins, and their way into Log4j. */
@NullMarked
package org.cinch.message;

import org.jspecify.annotations.NullMarked;
