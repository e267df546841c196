/** Guards the calls of users' code: it says whose code has thrown, however deep in the solver it was called. */
@NullMarked
package org.cinch.fault;

import org.jspecify.annotations.NullMarked;
