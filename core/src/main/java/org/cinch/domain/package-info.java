/** Bounds, the one trail that records and undoes their changes, and the delivery of events. */
@NullMarked
package org.cinch.domain;

import org.jspecify.annotations.NullMarked;
