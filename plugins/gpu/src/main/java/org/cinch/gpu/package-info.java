/** Round-synchronous bounds tightening on CUDA and OpenCL devices, from one kernel source and one host. */
@NullMarked
package org.cinch.gpu;

import org.jspecify.annotations.NullMarked;
