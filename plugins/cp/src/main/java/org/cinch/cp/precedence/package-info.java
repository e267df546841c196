/**
 * Precedences, with or without a literal that switches them on. They are sums of two or three integers with unit
 * coefficients, and get a propagator of their own since a scheduling search spends most of its time on them.
 */
@NullMarked
package org.cinch.cp.precedence;

import org.jspecify.annotations.NullMarked;
