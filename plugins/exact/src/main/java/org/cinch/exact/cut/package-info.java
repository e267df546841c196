/** Mixed-integer rounding cuts, each with its proof as a split. */
@NullMarked
package org.cinch.exact.cut;

import org.jspecify.annotations.NullMarked;
