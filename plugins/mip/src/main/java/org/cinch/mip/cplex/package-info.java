/** The CPLEX LP file format. Where its dialects disagree, {@code docs/formats.md} gives the choice. */
@NullMarked
package org.cinch.mip.cplex;

import org.jspecify.annotations.NullMarked;
