/**
 * Mixed-integer rounding cuts that are proved as splits (Eifler and Gleixner, "Safe and verified Gomory mixed-integer
 * cuts in a rational mixed-integer program framework", 2024).
 */
@NullMarked
package org.cinch.exact.cut;

import org.jspecify.annotations.NullMarked;
