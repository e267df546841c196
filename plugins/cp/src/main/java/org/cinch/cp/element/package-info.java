/** The element constraint on an array of variables. */
@NullMarked
package org.cinch.cp.element;

import org.jspecify.annotations.NullMarked;
