/** The count of work, and the request to stop. */
@NullMarked
package org.cinch.barrier.effort;

import org.jspecify.annotations.NullMarked;
