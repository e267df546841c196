/** Makes a model of a parsed FlatZinc file. */
@NullMarked
package org.cinch.flatzinc.translation;

import org.jspecify.annotations.NullMarked;
