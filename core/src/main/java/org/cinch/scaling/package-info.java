/** Long solves, put together from workers and checkpoints: on threads, from and to a file, and on a cluster. */
@NullMarked
package org.cinch.scaling;

import org.jspecify.annotations.NullMarked;
