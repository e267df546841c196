/** The LP relaxation: its rows, its warm starts, its solutions and the proofs that its duals give. */
@NullMarked
package org.cinch.relaxation;

import org.jspecify.annotations.NullMarked;
