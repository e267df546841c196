/** Rules that choose the next node (Achterberg 2007, chapter 6). */
@NullMarked
package org.cinch.mip.selection;

import org.jspecify.annotations.NullMarked;
