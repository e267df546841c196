/** Functions of integers: product, quotient, remainder, power, maximum, minimum and absolute value. */
@NullMarked
package org.cinch.cp.arithmetic;

import org.jspecify.annotations.NullMarked;
