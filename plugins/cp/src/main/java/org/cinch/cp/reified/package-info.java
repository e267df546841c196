/** Linear constraints on integers that a literal switches on or reflects, and those that exclude a value. */
@NullMarked
package org.cinch.cp.reified;

import org.jspecify.annotations.NullMarked;
