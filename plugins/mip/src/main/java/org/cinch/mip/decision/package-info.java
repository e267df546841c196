/** What a plugin that knows the model can tell the learning search about its decisions. */
@NullMarked
package org.cinch.mip.decision;

import org.jspecify.annotations.NullMarked;
