/** What the exported constraints share in checking and reading their arguments. */
@NullMarked
package org.cinch.cp.argument;

import org.jspecify.annotations.NullMarked;
