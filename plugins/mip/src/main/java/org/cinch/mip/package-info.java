/** Registers the plugins that make the kernel a MIP solver. Each lives in the package of its subject. */
@NullMarked
package org.cinch.mip;

import org.jspecify.annotations.NullMarked;
