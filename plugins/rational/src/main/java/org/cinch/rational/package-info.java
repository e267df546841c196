/**
 * The exact LP solver: floating point proposes each basis, and rational arithmetic judges it.
 *
 * <p>This package is internal: it is exported only for exact solving, and may change in any release.
 */
@NullMarked
package org.cinch.rational;

import org.jspecify.annotations.NullMarked;
