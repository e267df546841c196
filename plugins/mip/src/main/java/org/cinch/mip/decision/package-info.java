/** What a model, or a plugin that knows it, can tell the learning search about its decisions. */
@NullMarked
package org.cinch.mip.decision;

import org.jspecify.annotations.NullMarked;
