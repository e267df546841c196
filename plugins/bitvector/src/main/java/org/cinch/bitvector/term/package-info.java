/** Terms over registers of any width. */
@NullMarked
package org.cinch.bitvector.term;

import org.jspecify.annotations.NullMarked;
