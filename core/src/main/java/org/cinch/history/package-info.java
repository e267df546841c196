/** The record of what branching has achieved. */
@NullMarked
package org.cinch.history;

import org.jspecify.annotations.NullMarked;
