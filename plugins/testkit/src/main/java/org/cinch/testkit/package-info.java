/**
 * Proves a constraint and its handler right on small examples, by enumeration. Extend {@link
 * org.cinch.testkit.ConstraintContract}.
 */
@NullMarked
package org.cinch.testkit;

import org.jspecify.annotations.NullMarked;
