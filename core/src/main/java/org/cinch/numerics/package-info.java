/** What every algorithm computes with: tolerances, accurate sums, sparse vectors and matrices. */
@NullMarked
package org.cinch.numerics;

import org.jspecify.annotations.NullMarked;
