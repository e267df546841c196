/** Variables with a sign, through which one piece of code reasons about both of their bounds. */
@NullMarked
package org.cinch.cp.signed;

import org.jspecify.annotations.NullMarked;
