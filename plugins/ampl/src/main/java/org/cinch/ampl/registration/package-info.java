/** Registers the reader of .nl files. */
@NullMarked
package org.cinch.ampl.registration;

import org.jspecify.annotations.NullMarked;
