/** The running search as plugins see it. {@link org.cinch.search.Search} hands out the parts. */
@NullMarked
package org.cinch.search;

import org.jspecify.annotations.NullMarked;
