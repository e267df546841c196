/** Handlers of Boolean gates: and, or and xor. */
@NullMarked
package org.cinch.mip.logic;

import org.jspecify.annotations.NullMarked;
