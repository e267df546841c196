/** The part of CBC's command line that PuLP uses, and CBC's solution files. */
@NullMarked
package org.cinch.cli.cbc;

import org.jspecify.annotations.NullMarked;
