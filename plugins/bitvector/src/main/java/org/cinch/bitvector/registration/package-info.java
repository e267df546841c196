/** What this module offers to the service loader. */
@NullMarked
package org.cinch.bitvector.registration;

import org.jspecify.annotations.NullMarked;
