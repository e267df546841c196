/** The catalogue of registered plugins and their parameters. */
@NullMarked
package org.cinch.registry;

import org.jspecify.annotations.NullMarked;
