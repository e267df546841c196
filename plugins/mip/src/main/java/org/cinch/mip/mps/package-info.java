/** The MPS file format, fixed and free. Where its dialects disagree, {@code docs/formats.md} gives the choice. */
@NullMarked
package org.cinch.mip.mps;

import org.jspecify.annotations.NullMarked;
