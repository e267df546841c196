/** What the handlers and propagators of linear rows have in common. */
@NullMarked
package org.cinch.mip.row;

import org.jspecify.annotations.NullMarked;
