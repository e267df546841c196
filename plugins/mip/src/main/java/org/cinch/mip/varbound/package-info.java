/** Variable bounds: rows of two variables, at least one of them an integer. */
@NullMarked
package org.cinch.mip.varbound;

import org.jspecify.annotations.NullMarked;
