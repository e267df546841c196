/** Rules that choose the variable to branch on (Achterberg 2007, chapter 5). */
@NullMarked
package org.cinch.mip.branching;

import org.jspecify.annotations.NullMarked;
