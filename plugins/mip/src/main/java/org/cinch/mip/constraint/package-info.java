/** Stock constraints beyond linear ones. Add them to a model like any other. */
@NullMarked
package org.cinch.mip.constraint;

import org.jspecify.annotations.NullMarked;
