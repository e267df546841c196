/** A class of rows, a family of cuts, a dive and a neighbourhood, each written as the built-in ones are. */
@NullMarked
package org.cinch.examples.parts;

import org.jspecify.annotations.NullMarked;
