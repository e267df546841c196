/** The modelling API: variables, linear expressions, constraints, and the solutions that come back. */
@NullMarked
package org.cinch.model;

import org.jspecify.annotations.NullMarked;
