/** The separators: which source of rows is paired with which way to derive a cut, and how much work each gets. */
@NullMarked
package org.cinch.mip.cut;

import org.jspecify.annotations.NullMarked;
