/** The LU factorisation of a basis, its solves and its Forrest-Tomlin updates. */
@NullMarked
package org.cinch.simplex.factor;

import org.jspecify.annotations.NullMarked;
