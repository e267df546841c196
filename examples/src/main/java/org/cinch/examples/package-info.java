/** Short programs that show how to embed and extend Cinch. */
@NullMarked
package org.cinch.examples;

import org.jspecify.annotations.NullMarked;
