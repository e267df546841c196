/** Bin packing by branch-and-price. Start reading at {@link org.cinch.examples.packing.BinPacking}. */
@NullMarked
package org.cinch.examples.packing;

import org.jspecify.annotations.NullMarked;
