/** What the two file formats share: 64-bit costs, and the range of costs that a solve can honour. */
@NullMarked
package org.cinch.costnetwork.reading;

import org.jspecify.annotations.NullMarked;
