/** Follows the kernel's search, proves each of its conclusions, and keeps the account of what has been proved. */
@NullMarked
package org.cinch.exact.search;

import org.jspecify.annotations.NullMarked;
