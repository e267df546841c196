/** Handlers that replace big-M rows by branching: indicators, special ordered sets and semi-continuous variables. */
@NullMarked
package org.cinch.mip.disjunction;

import org.jspecify.annotations.NullMarked;
