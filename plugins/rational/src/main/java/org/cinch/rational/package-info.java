/** The exact LP solver: floating point proposes each basis, and rational arithmetic judges it. */
@NullMarked
package org.cinch.rational;

import org.jspecify.annotations.NullMarked;
