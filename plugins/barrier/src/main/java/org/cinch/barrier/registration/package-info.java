/** The entry for the service loader. */
@NullMarked
package org.cinch.barrier.registration;

import org.jspecify.annotations.NullMarked;
