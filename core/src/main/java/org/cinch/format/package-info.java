/** The interface of file readers, and the one place where their input is opened, decoded and complained about. */
@NullMarked
package org.cinch.format;

import org.jspecify.annotations.NullMarked;
