/** What a solve reports, while it runs and when it ends. */
@NullMarked
package org.cinch.result;

import org.jspecify.annotations.NullMarked;
