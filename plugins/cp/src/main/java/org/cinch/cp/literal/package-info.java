/** What the constraints on literals and their handlers have in common. */
@NullMarked
package org.cinch.cp.literal;

import org.jspecify.annotations.NullMarked;
