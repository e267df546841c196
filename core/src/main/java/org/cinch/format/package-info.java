/** Files of models, solutions and settings, and the one place where they are opened, decoded and complained about. */
@NullMarked
package org.cinch.format;

import org.jspecify.annotations.NullMarked;
