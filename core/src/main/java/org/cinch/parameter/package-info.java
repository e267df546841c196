/** Typed, documented parameters, and the values that a solve gives them. */
@NullMarked
package org.cinch.parameter;

import org.jspecify.annotations.NullMarked;
