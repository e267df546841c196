/** Writes facts in the VIPR format, version 1.1 (github.com/scipopt/vipr). */
@NullMarked
package org.cinch.exact.certificate;

import org.jspecify.annotations.NullMarked;
