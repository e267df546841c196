/**
 * The syntax of .nl files, in text and in binary. Memory is taken for what a file holds, never for what it declares.
 */
@NullMarked
package org.cinch.ampl.nl;

import org.jspecify.annotations.NullMarked;
