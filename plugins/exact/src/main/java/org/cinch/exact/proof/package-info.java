/** Facts with their derivations, and the arithmetic that checks a floating-point guess before it becomes one. */
@NullMarked
package org.cinch.exact.proof;

import org.jspecify.annotations.NullMarked;
