/** The record of what presolve did, which carries solutions, duals and cuts between the two problems. */
@NullMarked
package org.cinch.postsolve;

import org.jspecify.annotations.NullMarked;
