/**
 * Tasks, and the constraints that keep them apart: on a machine, on a resource with a capacity, and in the plane. All
 * variables are integers. Each constraint also says that its durations, demands and capacity are not negative.
 */
@NullMarked
package org.cinch.cp.schedule;

import org.jspecify.annotations.NullMarked;
