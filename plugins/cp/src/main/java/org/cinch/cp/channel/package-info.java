/** Value literals: binaries that say in which part of its domain an integer variable lies. */
@NullMarked
package org.cinch.cp.channel;

import org.jspecify.annotations.NullMarked;
