/** Registers the reader. */
@NullMarked
package org.cinch.flatzinc.registration;

import org.jspecify.annotations.NullMarked;
