/** The state that propagation works on: bounds and their reasons, events, and values that backtracking restores. */
@NullMarked
package org.cinch.state;

import org.jspecify.annotations.NullMarked;
