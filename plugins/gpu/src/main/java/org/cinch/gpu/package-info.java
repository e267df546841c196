/**
 * Round-synchronous bounds tightening on CUDA and OpenCL devices, from one kernel source and one host.
 *
 * <p>Neither engine has been run on a GPU, and the real NVRTC has not compiled the kernel. The tests run the OpenCL
 * host on PoCL ({@code pocl-opencl-icd}), compile the kernel with the CUDA toolkit, and run the JCuda host against a
 * stand-in for the driver and NVRTC, which needs gcc on x86-64 Linux. With a real device they run on that too. Each
 * skips, saying why, where its tool is missing.
 */
@NullMarked
package org.cinch.gpu;

import org.jspecify.annotations.NullMarked;
