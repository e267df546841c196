/**
 * The checker of certificates in the VIPR format, version 1.1 (Cheung, Gleixner and Steffy, 2017). It shares nothing
 * with the solver but the model, the reading of text and the number types.
 */
@NullMarked
package org.cinch.exact.verify;

import org.jspecify.annotations.NullMarked;
