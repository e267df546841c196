/** What is kept between the solves of a model that is being edited, and what can be read off a kept LP. */
@NullMarked
package org.cinch.incremental;

import org.jspecify.annotations.NullMarked;
