/**
 * The MPS file format, fixed and free. Where its dialects disagree, {@code docs/formats.md} gives the choice.
 *
 * <p>Only {@code ENDATA} is required, and a name must be declared before it is used. Keywords may be in either letter
 * case, but the case of names matters. A line that starts with an asterisk is a comment, and so is a trailing field
 * that starts with a dollar sign. The fixed columns are 2-3, 5-12, 15-22, 25-36, 40-47 and 50-61. A set's priority and
 * Gurobi's level of laziness are ignored.
 */
@NullMarked
package org.cinch.mip.mps;

import org.jspecify.annotations.NullMarked;
